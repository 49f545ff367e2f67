import type { Origin } from "../workspace/store";
import type { Work } from "../workspace/work/work";
import type { Saver } from "./Saver";

/** How far the saving of one opened workspace has come. */
export interface Tracked {
  /** The record that it was opened from. */
  recordId?: string;
  /** Null until it has a record of its own. */
  saver: Saver | null;
  edited: boolean;
  last: Pick<Work, "files" | "python">;
}

const byOrigin = new WeakMap<Origin, Tracked>();

export function track(origin: Origin, tracked: Tracked): Tracked {
  byOrigin.set(origin, tracked);
  return tracked;
}

export function trackedWork(origin: Origin, last: Tracked["last"]): Tracked {
  return byOrigin.get(origin) ?? track(origin, { saver: null, edited: false, last });
}
