export interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** The one run of whole lines to replace in `before` to get `after`. */
export function changedLines(before: string, after: string): Replacement {
  const old = before.split(/(?<=\n)/);
  const now = after.split(/(?<=\n)/);
  const shared = Math.min(old.length, now.length);
  let head = 0;
  while (head < shared && old[head] === now[head]) head++;
  let tail = 0;
  while (head + tail < shared && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return {
    start: old.slice(0, head).join("").length,
    end: old.slice(0, old.length - tail).join("").length,
    text: now.slice(head, now.length - tail).join(""),
  };
}
