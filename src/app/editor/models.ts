import type { SourceFile } from "../../core/model/source";
import { editFile, isProject, useWorkspace } from "../workspace/store";
import { changedLines } from "./changedLines";
import { editor, Range } from "./monaco";

interface OpenFile {
  model: editor.ITextModel;
  /** The text that the model and the workspace last agreed on. */
  text: string;
  viewState: editor.ICodeEditorViewState | null;
}

const openFiles = new Map<string, OpenFile>();

export function openModels(): [path: string, model: editor.ITextModel][] {
  return [...openFiles].map(([path, { model }]) => [path, model]);
}

/** Shows the active file. Each file gets a model of its own when it is first shown. */
export function syncModels(view: editor.ICodeEditor): () => void {
  const sync = (): void => {
    const workspace = useWorkspace.getState();
    const { files, activePath } = workspace;
    updateOpenFiles(files);
    const active = files.find(({ path }) => path === activePath);
    if (active) show(view, openFiles.get(active.path) ?? open(active));
    // Monaco does not hide its placeholder when the model is swapped for one with text.
    const blank = active?.text === "" && !isProject(workspace);
    view.updateOptions({ placeholder: blank ? "Paste Python classes here" : "" });
  };
  sync();
  const unsubscribe = useWorkspace.subscribe(sync);
  return () => {
    unsubscribe();
    // The models stay, with their undo stacks, for the editor of another layout.
    keepViewState(view);
  };
}

function updateOpenFiles(files: readonly SourceFile[]): void {
  for (const [path, opened] of openFiles) {
    const text = files.find((file) => file.path === path)?.text;
    if (text === undefined) {
      openFiles.delete(path);
      opened.model.dispose();
    } else if (text !== opened.text) {
      opened.text = text;
      overwrite(opened.model, text);
    }
  }
}

let overwriting = false;

/** True while the workspace, and not the user, is changing the text. */
export function isOverwriting(): boolean {
  return overwriting;
}

/** An edit rather than `setValue`, so that undo brings the old text back and the cursor stays. */
function overwrite(model: editor.ITextModel, wanted: string): void {
  const { start, end, text } = changedLines(
    model.getValue(),
    wanted.replace(/\r\n?|\n/g, model.getEOL()),
  );
  const range = Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
  overwriting = true;
  try {
    model.pushStackElement();
    model.pushEditOperations(null, [{ range, text }], () => null);
    model.pushStackElement();
  } finally {
    overwriting = false;
  }
}

let repairing = false;

/** Runs the edit that mends a paste, so that the paste as it came gets no row under History. */
export function asRepair(edit: () => void): void {
  repairing = true;
  try {
    edit();
  } finally {
    repairing = false;
  }
}

function open({ path, text }: SourceFile): OpenFile {
  const model = editor.createModel(text, "python");
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  const opened: OpenFile = { model, text, viewState: null };
  openFiles.set(path, opened);
  model.onDidChangeContent(({ changes }) => {
    if (overwriting) return;
    opened.text = model.getValue();
    const wholesale = repairing ? "repaired" : "replaced";
    editFile(path, opened.text, replacesMost(changes, opened.text) ? wholesale : "edited");
  });
  return opened;
}

function replacesMost(changes: readonly editor.IModelContentChange[], result: string): boolean {
  return changes.some(({ text }) => text.trim().length > Math.max(2, result.length / 2));
}

function keepViewState(view: editor.ICodeEditor): void {
  const current = [...openFiles.values()].find(({ model }) => model === view.getModel());
  if (current) current.viewState = view.saveViewState();
}

function show(view: editor.ICodeEditor, next: OpenFile): void {
  if (view.getModel() === next.model) return;
  keepViewState(view);
  view.setModel(next.model);
  view.restoreViewState(next.viewState);
}
