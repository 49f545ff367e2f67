import { watch, type FSWatcher } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../../core/model/errors";
import { isEnvironmentMarker, isPython } from "../paths";
import { reasonOf, statOf } from "./files";

/** Saving a file or switching branches makes a burst of events. */
const SETTLE_MS = 80;
/** A burst that never ends is still answered this often. */
const LONGEST_WAIT_MS = 500;

/**
 * Watches single folders. A recursive watch would also descend into `node_modules` and virtual
 * environments, and on Linux could use up the system's watches there.
 */
export class FolderWatcher {
  private readonly watchers: FSWatcher[] = [];
  private timer: NodeJS.Timeout | undefined;
  private readonly watchedEntries = new Set<string>();
  private deadline: NodeJS.Timeout | undefined;
  private hasWarned = false;

  constructor(
    private readonly onChange: () => void,
    private readonly warn: (message: string) => void,
  ) {}

  /** With `entry`, only that name in the folder matters. */
  add(folder: string, entry?: string): void {
    if (entry !== undefined) {
      const path = join(folder, entry);
      if (this.watchedEntries.has(path)) return;
      this.watchedEntries.add(path);
      // Any folder above may be moved, or removed and made again.
      if (dirname(folder) !== folder) this.add(dirname(folder), basename(folder));
    }
    const matters = (name: string): boolean =>
      entry === undefined ? mayHoldCode(folder, name) : name === entry;
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        if (name === null || matters(name)) this.schedule();
      });
      this.watchers.push(watcher.on("error", () => this.schedule()));
    } catch (error) {
      // A folder that is gone or shut is reported when it is read.
      if (this.hasWarned || ["ENOENT", "ENOTDIR", "EACCES"].includes(errorCode(error))) return;
      this.hasWarned = true;
      this.warn(`Changes in ${folder} cannot be followed: ${reasonOf(error)}.`);
    }
  }

  clear(): void {
    this.watchedEntries.clear();
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.announce(), SETTLE_MS).unref();
    this.deadline ??= setTimeout(() => this.announce(), LONGEST_WAIT_MS).unref();
  }

  private announce(): void {
    clearTimeout(this.timer);
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.onChange();
  }
}

/** A log or a database that is written all the time must not have the project read each time. */
function mayHoldCode(folder: string, name: string): boolean {
  return isPython(name) || isEnvironmentMarker(name) || !statOf(join(folder, name))?.isFile();
}
