import { dirname, join } from "node:path";
import { groupedBy } from "../../core/model/append";
import { statOf } from "../../sources/disk/files";
import type { InputOptions } from "../../sources/disk/input";
import { readSettings, withSettings } from "../../sources/disk/settings";
import type { Settings } from "../../sources/disk/settingsTable";
import { FolderWatcher } from "../../sources/disk/watcher";
import { isPython } from "../../sources/paths";
import { locationOf, pathInside } from "./uris";
import { Workspace, type OpenTexts } from "./workspace";

/** A document, in the project that answers for it. */
export interface Home {
  workspace: Workspace;
  path: string;
  settings: Settings;
  /** It is in a folder that leaves it out, as `check` would. */
  isLeftOut: boolean;
}

interface Member {
  workspace: Workspace;
  settings: Settings;
}

function outermostPackage(location: string): string | null {
  const folder = dirname(location);
  if (folder === location || !statOf(join(folder, "__init__.py"))) return null;
  return outermostPackage(folder) ?? folder;
}

/** The editor's folders, and a project for each document that is outside them. */
export class Workspaces {
  private folders: string[] = [];
  /** Those that have been read since the disk last changed, the folders' first. */
  private members = new Map<string, Member>();
  /** Those from before, which keep what the engine has run. */
  private earlier = new Map<string, Member>();
  private isStale = true;
  private readonly watcher: FolderWatcher;

  constructor(
    onDiskChange: () => void,
    private readonly report: (fault: unknown) => void,
  ) {
    this.watcher = new FolderWatcher(onDiskChange, console.error);
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    const gone = removed.map(locationOf);
    const kept = this.folders.filter((folder) => !gone.includes(folder));
    this.folders = [...new Set([...kept, ...added.flatMap((uri) => locationOf(uri) ?? [])])];
    this.forgetDisk();
  }

  forgetDisk(): void {
    this.isStale = true;
  }

  async homeOf(uri: string, open: OpenTexts): Promise<Home | null> {
    if (this.isStale) await this.readFolders();
    const location = locationOf(uri);
    const holder = (): Member | undefined =>
      [...this.members.values()].find(({ workspace }) => workspace.pathOf(uri) !== null);
    const around = location && !holder() && outermostPackage(location);
    if (around) await this.admit([around], await this.settingsOf(around));
    const member =
      holder() ??
      (await this.admit(location ? [location] : [], await this.settingsOf(location), uri));
    const path = member?.workspace.pathOf(uri);
    if (!member || !path) return null;
    member.workspace.load(open);
    return { ...member, path, isLeftOut: location !== null && this.leavesOut(location, uri) };
  }

  private leavesOut(location: string, uri: string): boolean {
    const isInside = (folder: string): boolean => pathInside(folder, location) !== null;
    const around = [...this.members.values()].filter(({ workspace }) =>
      workspace.options.paths.some((path) => this.folders.includes(path) && isInside(path)),
    );
    const isHeld = around.some(({ workspace }) => workspace.pathOf(uri) !== null);
    return isPython(location) && around.length > 0 && !isHeld;
  }

  /** Folders with the same settings are one project, so that they can import each other. */
  private async readFolders(): Promise<void> {
    this.isStale = false;
    this.watcher.clear();
    [this.earlier, this.members] = [this.members, new Map()];
    // The innermost of two nested folders answers for its files.
    const folders = await Promise.all(
      this.folders
        .toSorted((a, b) => b.length - a.length)
        .map(async (folder) => ({ folder, settings: await this.settingsOf(folder) })),
    );
    for (const group of groupedBy(folders, ({ settings }) => JSON.stringify(settings)).values()) {
      const paths = group.map(({ folder }) => folder);
      await this.admit(paths, group[0]?.settings ?? {});
    }
  }

  private async settingsOf(location: string | null): Promise<Settings> {
    if (location === null) return {};
    for (let folder = location; folder !== dirname(folder); folder = dirname(folder))
      this.watcher.add(folder, "pyproject.toml");
    try {
      return await readSettings(location);
    } catch (error) {
      this.report(error);
      return {};
    }
  }

  private async admit(
    paths: string[],
    settings: Settings,
    loneUri?: string,
  ): Promise<Member | null> {
    const key = JSON.stringify([paths, settings, loneUri]);
    const plain: InputOptions = { paths, python: 3, searchFolders: [], excluded: [] };
    const known = this.members.get(key);
    if (known) return known;
    const member = this.earlier.get(key) ?? {
      settings,
      workspace: new Workspace(
        withSettings(plain, settings, () => false),
        loneUri,
      ),
    };
    try {
      await member.workspace.readDisk((folder, entry) => this.watcher.add(folder, entry));
    } catch (error) {
      this.report(error);
      return null;
    }
    this.members.set(key, member);
    return member;
  }
}
