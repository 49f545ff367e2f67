import type { Origin, Workspace } from "../workspace/store";
import type { Base, WorkRecord } from "./records";
import type { Saver } from "./Saver";

/** How far the saving of one opened workspace has come. */
export interface Tracked {
  /** A record of the same code that this page does not write, as it was when it was read. */
  record?: WorkRecord;
  /** Null until it has a record of its own. */
  saver: Saver | null;
  /** The base that its next record can share, so that the record is written at once. */
  base?: Base | null;
  edited: boolean;
  /** The last attempt to save it failed. */
  isUnsaved?: boolean;
  last: Pick<Workspace, "files" | "python"> & Partial<Pick<Workspace, "overwrites">>;
}

const byOrigin = new WeakMap<Origin, Tracked>();

export function track(origin: Origin, tracked: Tracked): Tracked {
  byOrigin.set(origin, tracked);
  return tracked;
}

export function trackedWork(origin: Origin, last: Tracked["last"]): Tracked {
  return byOrigin.get(origin) ?? track(origin, { saver: null, edited: false, last });
}

export function recordIdOf({ saver, record }: Tracked): string | undefined {
  return saver?.id ?? record?.id;
}
