// A tab that the browser has put to sleep cannot save its work again when another deletes it. So
// each tab says which base its session rests on, and that base stays until the tab lets go.

const PREFIX = "mroscope.held.";
const TAB_KEY = "mroscope.tabId";
/** A tab that is closed in its sleep never lets go. */
const LONGEST_HOLD_MS = 30 * 24 * 3600 * 1000;

function holdAt(key: string): { baseId: string | null; since: number } {
  const [baseId = null, since] = localStorage.getItem(key)?.split(" ") ?? [];
  return { baseId, since: Number(since) };
}

function holdKeys(): string[] {
  return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
}

export function heldBases(): (string | null)[] {
  return holdKeys().map((key) => holdAt(key).baseId);
}

/** Gives the base that this tab held before. */
export function holdBase(baseId: string | null): string | null {
  const tabId = sessionStorage.getItem(TAB_KEY) ?? String(Math.random());
  const before = holdAt(PREFIX + tabId).baseId;
  if (baseId === null) localStorage.removeItem(PREFIX + tabId);
  else {
    sessionStorage.setItem(TAB_KEY, tabId);
    localStorage.setItem(PREFIX + tabId, `${baseId} ${Date.now()}`);
  }
  return before;
}

/** Gives the bases that they held. */
export function endOldHolds(): (string | null)[] {
  return holdKeys().flatMap((key) => {
    const { baseId, since } = holdAt(key);
    if (Date.now() - since < LONGEST_HOLD_MS) return [];
    localStorage.removeItem(key);
    return [baseId];
  });
}
