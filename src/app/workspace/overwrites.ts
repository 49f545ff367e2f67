/** How a file's text changed. A repair is the app's own second step of a paste. */
export type Change = "edited" | "replaced" | "repaired";

/** Less than this is quicker to type again than to find under History. */
const LEAST_WORTH_KEEPING = 8;

function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}

/** The length of what lies between the start and the end that both texts share. */
function removedLength(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end;
}

/** Whether one change takes the old text away wholesale, as a paste, an undo or a cut can. */
export function overwrites(before: string, after: string, change: Change): boolean {
  if (change === "repaired" || before.trim().length < LEAST_WORTH_KEEPING) return false;
  if (change === "edited" && removedLength(before, after) <= before.length / 2) return false;
  const remaining = new Set(linesOf(after));
  const lines = linesOf(before);
  const lost = lines.filter((line) => !remaining.has(line));
  return lost.length > (change === "replaced" ? 0 : lines.length / 2);
}
