import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { SearchFolder } from "../../core/model/source";
import type { DiskFolder } from "../../sources/disk/files";

/** The editor's text of each open document, by its location. */
export type Unsaved = ReadonlyMap<string, string>;

/** A folder of the search path, which the engine takes not to change. It notes what that has seen. */
export class OutsideFolder implements SearchFolder {
  private readonly listings = new Map<string, ReadonlySet<string>>();
  private readonly texts = new Map<string, string | null>();

  constructor(
    private disk: DiskFolder,
    private unsaved: Unsaved,
    private readonly onRead: (folder: string) => void,
  ) {}

  list(folder: string): ReadonlySet<string> {
    const listing = this.disk.list(folder);
    this.listings.set(folder, listing);
    return listing;
  }

  read(path: string): string | null {
    if (!this.texts.has(path)) {
      this.onRead(dirname(this.locate(path)));
      this.texts.set(path, this.textNow(path));
    }
    return this.texts.get(path) ?? null;
  }

  locate(path: string): string {
    return this.disk.locate(path);
  }

  /** Takes the folder as it is now. False if the engine has seen something else. */
  update(disk: DiskFolder, unsaved: Unsaved): boolean {
    const before = { disk: this.disk, unsaved: this.unsaved };
    [this.disk, this.unsaved] = [disk, unsaved];
    const mayDiffer = (location: string): boolean =>
      disk !== before.disk || unsaved.get(location) !== before.unsaved.get(location);
    const isAsRead = ([path, text]: [string, string | null]): boolean =>
      !mayDiffer(disk.locate(path)) || this.textNow(path) === text;
    return (
      disk.root === before.disk.root &&
      [...this.listings].every(([folder, names]) => isDeepStrictEqual(disk.list(folder), names)) &&
      [...this.texts].every(isAsRead)
    );
  }

  /** The folders that hold the files that have been read. */
  get foldersRead(): string[] {
    return [...this.texts.keys()].map((path) => dirname(this.locate(path)));
  }

  private textNow(path: string): string | null {
    return this.unsaved.get(this.locate(path)) ?? this.disk.read(path);
  }
}
