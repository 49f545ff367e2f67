import type { KeyboardEvent } from "react";

const STEPS: Record<"vertical" | "horizontal", Record<string, number>> = {
  vertical: { ArrowUp: -1, ArrowDown: 1 },
  horizontal: { ArrowLeft: -1, ArrowRight: 1 },
};

/** Where the arrow keys, Home and End lead among `count` items. -1 is the last. */
export function indexAfterKey(
  key: string,
  axis: keyof typeof STEPS,
  current: number,
  count: number,
): number | undefined {
  const step = STEPS[axis][key];
  const ends: Record<string, number> = { Home: 0, End: -1 };
  return step === undefined ? ends[key] : (current + step) % count;
}

/** Moves among the items of a menu or a row of tabs. */
export function moveFocus(event: KeyboardEvent, role: string, axis: keyof typeof STEPS): void {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(`[role^="${role}"]`)];
  const current = items.findIndex((item) => item === event.target);
  const next = indexAfterKey(event.key, axis, current, items.length);
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}
