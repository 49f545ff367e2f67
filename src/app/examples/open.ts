import type { SourceFile } from "../../core/model/source";
import { replaceWork } from "../saving/replacing";
import { restoreView } from "../view/saved";
import { replaceFiles } from "../workspace/store";
import type { Example } from "./catalog";
import { codeOf } from "./code";
import { useExample } from "./note";
import { NOTES } from "./notes";

function filesOf(id: string): SourceFile[] {
  return [{ path: "main.py", text: codeOf(id) }];
}

export function showExample(example: Example): void {
  const { id, title, python = 3, view, earlier } = example;
  replaceFiles(filesOf(id), {
    python,
    isPythonBorrowed: true,
    origin: { example: id },
    otherCode: earlier
      ? { title: "the earlier version", request: { files: filesOf(earlier), python }, unread: [] }
      : null,
  });
  restoreView(view);
  useExample.setState({ example: { title, note: NOTES[id] ?? "" } });
}

/** Opens an example, and offers the way back if it takes the place of the user's own code. */
export function openExample(example: Example): void {
  replaceWork(() => showExample(example));
}
