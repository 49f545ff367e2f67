import { useEffect } from "react";

export const COMMAND_KEY = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest("input, textarea, .monaco-editor") !== null;
}

/** `handle` returns whether the key was its own. It hears keys before the editor does. */
export function useShortcut(handle: (event: KeyboardEvent) => boolean): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (!handle(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, [handle]);
}
