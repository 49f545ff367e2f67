import { create } from "zustand";
import { useWorkspace } from "../workspace/store";

/** The example whose note is shown, until it is closed or the code is replaced. */
export const useExample = create<{ example: { title: string; note: string } | null }>(() => ({
  example: null,
}));

export function closeExampleNote(): void {
  useExample.setState({ example: null });
}

export function closeNoteWithItsCode(): void {
  useWorkspace.subscribe(
    (now, before) => now.generation !== before.generation && closeExampleNote(),
  );
}
