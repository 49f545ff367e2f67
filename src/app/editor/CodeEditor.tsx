import { useEffect, useRef, type ReactNode } from "react";
import { followTheme } from "../theme";
import { keepClipboardTarget } from "./clipboardTarget";
import { showMarkers } from "./markers";
import { syncModels } from "./models";
import { editor } from "./monaco";
import { reportCursor, showTargets } from "./navigation";
import { repairPastes } from "./pasteRepair";
import { offerQuickFixes } from "./quickFixes";
import { applyTheme, codeFont } from "./theme";

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Python code. F6 leaves the editor.",
  automaticLayout: true,
  // "full" would re-indent pasted code, which changes the meaning of Python.
  autoIndent: "advanced",
  formatOnPaste: false,
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 12,
  folding: false,
  wordWrap: "on",
  wrappingIndent: "indent",
  // By default a line may break between ")" and ":".
  wordWrapBreakAfterCharacters: " \t,",
  wordWrapBreakBeforeCharacters: "([{.",
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  padding: { top: 10, bottom: 10 },
  scrollBeyondLastLine: false,

  scrollbar: { verticalScrollbarSize: 8, horizontalScrollbarSize: 8, useShadows: false },
  fixedOverflowWidgets: true,
};

/** A lookup's code is large, and nobody hovers before the editor shows. */
function explainReferencesLater(view: editor.IStandaloneCodeEditor): () => void {
  let stop: (() => void) | null = null;
  let isStopped = false;
  import("./references").then(({ explainReferences }) => {
    if (!isStopped) stop = explainReferences(view);
  }, reportError);
  return () => {
    isStopped = true;
    stop?.();
  };
}

function mountEditor(host: HTMLElement): () => void {
  const stopTheme = followTheme(applyTheme);
  const view = editor.create(host, { ...OPTIONS, fontFamily: codeFont() });
  // Monaco measures characters once, perhaps before the font has arrived.
  document.fonts.addEventListener("loadingdone", editor.remeasureFonts);
  const stops = [
    syncModels(view),
    keepClipboardTarget(view),
    repairPastes(view),
    showMarkers(),
    reportCursor(view),
    showTargets(view),
    offerQuickFixes(),
    explainReferencesLater(view),
  ];
  return () => {
    document.fonts.removeEventListener("loadingdone", editor.remeasureFonts);
    for (const stop of stops) stop();
    stopTheme();
    view.dispose();
  };
}

export default function CodeEditor(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => (host.current ? mountEditor(host.current) : undefined), []);
  // Monaco puts its menu beside the editor, and gives its colours to this class too.
  return <div className="editor-host monaco-component" ref={host} />;
}
