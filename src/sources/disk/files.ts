import { readdirSync, readFileSync, statSync, type Dirent, type Stats } from "node:fs";
import { join } from "node:path";
import { errorCode, errorMessage } from "../../core/model/errors";
import type { SearchFolder } from "../../core/model/source";
import { decodeSource } from "../text/decode";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its links go round in a loop",
};

export function reasonOf(error: unknown): string {
  return REASONS[errorCode(error)] ?? errorMessage(error);
}

/** Follows links. Null if nothing can be reached there. */
export function statOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

export function readSource(path: string): ReturnType<typeof decodeSource> {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    return { reason: reasonOf(error) };
  }
  return decodeSource(bytes);
}

/** A folder of the search path. Each listing is read once. */
export class DiskFolder implements SearchFolder {
  private readonly listings = new Map<string, ReadonlySet<string>>();

  constructor(
    readonly root: string,
    private readonly hidden: readonly string[] = [],
  ) {}

  /** The same folder, as it would be listed once a file is deleted. */
  without(path: string): DiskFolder {
    return new DiskFolder(this.root, [...this.hidden, path]);
  }

  list(folder: string): ReadonlySet<string> {
    const listing = this.listings.get(folder) ?? this.shownIn(folder);
    this.listings.set(folder, listing);
    return listing;
  }

  read(path: string): string | null {
    const source = readSource(this.locate(path));
    return "text" in source ? source.text : null;
  }

  locate(path: string): string {
    return join(this.root, path);
  }

  private shownIn(folder: string): Set<string> {
    const names = namesIn(this.locate(folder));
    for (const path of this.hidden) {
      if (path.startsWith(folder)) names.delete(path.slice(folder.length));
    }
    return names;
  }
}

function namesIn(folder: string): Set<string> {
  const namesOf = (entry: Dirent): string[] => {
    const target = entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry;
    if (target?.isDirectory()) return [`${entry.name}/`];
    return target?.isFile() ? [entry.name] : [];
  };
  try {
    return new Set(readdirSync(folder, { withFileTypes: true }).flatMap(namesOf));
  } catch {
    return new Set();
  }
}
