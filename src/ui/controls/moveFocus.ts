import type { KeyboardEvent } from "react";

const STEPS: Record<"vertical" | "horizontal", Record<string, number>> = {
  vertical: { ArrowUp: -1, ArrowDown: 1 },
  horizontal: { ArrowLeft: -1, ArrowRight: 1 },
};

/** Lets the arrow keys, Home and End move among the items of a menu, a tree or a row of tabs. */
export function moveFocus(event: KeyboardEvent, role: string, axis: keyof typeof STEPS): void {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(`[role^="${role}"]`)];
  const current = items.findIndex((item) => item === event.target);
  const step = STEPS[axis][event.key];
  const ends: Record<string, number> = { Home: 0, End: -1 };
  const next = step === undefined ? ends[event.key] : (current + step) % items.length;
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}
