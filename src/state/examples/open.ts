import { create } from "zustand";
import { restoreView } from "../view";
import { replaceFiles, useWorkspace } from "../workspace";
import type { Example } from "./catalog";
import { codeOf } from "./code";

/** The example whose note is shown, until it is closed or the code is replaced. */
export const useExample = create<{ example: Example | null }>(() => ({ example: null }));

export function closeExampleNote(): void {
  useExample.setState({ example: null });
}

export function openExample(example: Example): void {
  replaceFiles([{ path: "main.py", text: codeOf(example.id) }], { python: example.python ?? 3 });
  restoreView(example.view);
  useExample.setState({ example });
}

useWorkspace.subscribe((now, before) => now.generation !== before.generation && closeExampleNote());
