import { readdirSync, realpathSync, type Dirent } from "node:fs";
import { join, sep } from "node:path";
import { isEnvironmentMarker, isPassedOver, isPython } from "../paths";
import { reasonOf, statOf } from "./files";

export interface WalkOptions {
  /** Paths are relative to the root, with forward slashes. */
  isExcluded: (path: string) => boolean;
  /** Called before a folder is listed. */
  onFolder: (location: string) => void;
  onProblem: (path: string, reason: string) => void;
  /** Told of a link to what is listed under another name. */
  onAlias?: (path: string) => void;
}

function mayLeadToPython(entry: Dirent): boolean {
  return !entry.isFile() || isPython(entry.name);
}

function byName(first: Dirent, second: Dirent): number {
  return first.name < second.name ? -1 : 1;
}

/** The Python files under `root`, relative to it. Links are followed, and nothing comes twice. */
export function pythonFilesIn(root: string, options: WalkOptions): string[] {
  const realRoot = realpathSync(root);
  const files: string[] = [];
  const links: string[] = [];
  const seen = new Set<string>();

  const visit = (
    path: string,
    real: string,
    kind: Pick<Dirent, "isFile" | "isDirectory">,
  ): void => {
    if (seen.has(real)) return;
    seen.add(real);
    if (kind.isDirectory()) visitFolder(path, real);
    else if (kind.isFile() && isPython(path) && isPython(real)) files.push(path);
  };

  const visitFolder = (folder: string, real: string): void => {
    options.onFolder(real);
    const entries = attempt(folder, () => readdirSync(real, { withFileTypes: true })) ?? [];
    if (folder && entries.some(({ name }) => isEnvironmentMarker(name))) return;
    // `join` would normalise the whole path again for each entry.
    const inside = real.endsWith(sep) ? real : real + sep;
    for (const entry of entries.filter(mayLeadToPython).sort(byName)) {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (isPassedOver(entry.name) || options.isExcluded(path)) continue;
      if (entry.isSymbolicLink()) links.push(path);
      else visit(path, inside + entry.name, entry);
    }
  };

  const attempt = <T>(path: string, read: () => T): T | null => {
    try {
      return read();
    } catch (error) {
      options.onProblem(path, reasonOf(error));
      return null;
    }
  };

  seen.add(realRoot);
  visitFolder("", realRoot);
  // Links come last, so that a file keeps its real name. The list grows on the way.
  for (const path of links) {
    const target = statOf(join(root, path));
    if (!target?.isDirectory() && !isPython(path)) continue;
    const real = attempt(path, () => realpathSync(join(root, path)));
    // A link to a folder above would bring in all that lies beside the project.
    if (!real || !target || realRoot.startsWith(join(real, sep))) continue;
    if (seen.has(real)) options.onAlias?.(path);
    else visit(path, real, target);
  }
  return files;
}
