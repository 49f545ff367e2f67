import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** Null for a text that has no place on this disk, such as `untitled:1`. */
export function locationOf(uri: string): string | null {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return null;
  }
}

/** The path from a folder down to a location, with forward slashes. Null if it is not inside. */
export function pathInside(folder: string, location: string): string | null {
  const path = relative(folder, location);
  const parts = path.split(sep);
  return isAbsolute(path) || parts[0] === ".." ? null : parts.join("/");
}

export function withoutLinks(location: string): string {
  try {
    return realpathSync.native(location);
  } catch {
    return location;
  }
}
