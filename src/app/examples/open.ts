import { create } from "zustand";
import { replaceWork } from "../saving/replacing";
import { restoreView } from "../view/saved";
import { replaceFiles, useWorkspace } from "../workspace/store";
import type { Example } from "./catalog";
import { codeOf } from "./code";

/** The example whose note is shown, until it is closed or the code is replaced. */
export const useExample = create<{ example: Example | null }>(() => ({ example: null }));

export function closeExampleNote(): void {
  useExample.setState({ example: null });
}

export function showExample(example: Example): void {
  const { id, python = 3, view } = example;
  replaceFiles([{ path: "main.py", text: codeOf(id) }], {
    python,
    isPythonBorrowed: true,
    origin: { example: id },
  });
  restoreView(view);
  useExample.setState({ example });
}

/** Opens an example, and offers the way back if it takes the place of the user's own code. */
export function openExample(example: Example): void {
  replaceWork(() => showExample(example));
}

export function closeNoteWithItsCode(): void {
  useWorkspace.subscribe(
    (now, before) => now.generation !== before.generation && closeExampleNote(),
  );
}
