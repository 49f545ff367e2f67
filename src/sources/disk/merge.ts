import { dirname, join, relative, sep } from "node:path";
import { groupedBy } from "../../core/model/append";
import { InputError } from "../../core/model/errors";
import type { FileSet, ProjectFile, ReadProblem } from "../../core/model/files";
import { findIn } from "../../core/modules/folders";
import { referencesOf } from "../../core/modules/references";
import { DiskFolder } from "./files";
import { packageContext } from "./packageContext";
import type { FolderListener, PathContents } from "./readPath";

export interface Merged extends FileSet {
  /** For each file under a PATH, its name in reports. */
  shownPaths: Map<string, string>;
  /** For each of those names, and each problem's, the path that opens from the working directory. */
  openPaths: Map<string, string>;
  /** What each PATH gave. */
  parts: PathContents[];
}

/** The problem, with a message that calls its file by the path that opens it. */
export function toldByPath(
  problem: ReadProblem,
  openPaths: ReadonlyMap<string, string>,
): ReadProblem {
  const { path, message } = problem;
  return {
    ...problem,
    message: message.replace(` ${path}:`, () => ` ${openPaths.get(path) ?? path}:`),
  };
}

/** The last `count` names of a location. */
function ending(location: string, count: number): string {
  return location.split(sep).filter(Boolean).slice(-count).join("/");
}

/** How many of their last names tell the locations apart. */
function namesNeeded(locations: readonly string[], least: number): number {
  const most = Math.max(...locations.map((location) => location.split(sep).length));
  let count = least;
  const isEnough = (): boolean =>
    new Set(locations.map((location) => ending(location, count))).size === new Set(locations).size;
  while (count < most && !isEnough()) count++;
  return count;
}

/** What the PATHs under one root import from their packages, or with `isWide` from all of it. */
function contextOf(root: string, parts: readonly PathContents[], isWide: boolean): ProjectFile[] {
  const own = parts.filter((part) => part.root === root);
  const given = own.flatMap(({ prefix, files, importsFromRoot }) =>
    prefix || (isWide && importsFromRoot) ? files : [],
  );
  const distinct = [...new Map(given.map((file) => [file.path, file])).values()];
  return [
    ...packageContext(distinct, new DiskFolder(root), isWide),
    ...own.flatMap(({ linked = [] }) => linked),
  ];
}

/** The files at the top of a root that would answer an import of any PATH, were it searched first. */
function offeredBy(root: string, parts: readonly PathContents[]): string[] {
  if (!parts.some((part) => part.root === root && part.importsFromRoot)) return [];
  const folder = new DiskFolder(root);
  const tree = { list: (path: string) => folder.list(path), parse: () => null };
  const imports = parts.flatMap(({ files }) => files.flatMap(referencesOf));
  const names = new Set(imports.flatMap(({ level, parts: [top] }) => (!level && top) || []));
  return [...names].flatMap((name) => findIn([{ tree, path: "" }], name)?.file?.path ?? []);
}

/** For the roots under which one path means different files, the folders to put before their paths. */
function startsOf(pathsByRoot: ReadonlyMap<string, string[]>): Map<string, string> {
  const rows = [...pathsByRoot].flatMap(([root, paths]) =>
    [...new Set(paths)].map((path) => ({ root, path })),
  );
  const clashes = [...groupedBy(rows, ({ path }) => path).values()].filter(
    (same) => same.length > 1,
  );
  const roots = [...new Set(clashes.flat().map(({ root }) => root))];
  let count = namesNeeded(roots, 1);
  // A folder with an `__init__.py` at the start would change the modules' names.
  const isStartPackage = (root: string): boolean =>
    new DiskFolder(join(root, "../".repeat(count - 1))).list("").has("__init__.py");
  if (roots.some(isStartPackage)) count++;
  return new Map(roots.map((root) => [root, `${ending(root, count)}/`]));
}

/** Puts the PATHs together as one tree, in which no two files have one path or one name. */
export function merge(given: readonly PathContents[], onFolder: FolderListener): Merged {
  const roots = [...new Set(given.flatMap(({ root }) => root ?? []))];
  const contexts = new Map(roots.map((root) => [root, contextOf(root, given, false)]));
  const pathsUnder = (root: string): string[] =>
    [
      ...given.flatMap((part) => (part.root === root ? part.files : [])),
      ...(contexts.get(root) ?? []),
    ]
      .map(({ path }) => path)
      .concat(roots.length > 1 ? offeredBy(root, given) : []);
  const starts = startsOf(new Map(roots.map((root) => [root, pathsUnder(root)])));
  // The search path is the same for all, so each brings its own neighbours.
  for (const root of starts.keys()) contexts.set(root, contextOf(root, given, true));

  const lift = (root: string, own: readonly ProjectFile[]) => {
    const start = starts.get(root) ?? "";
    const top = join(root, relative(join(root, start), root));
    return { root: top, files: own.map((file) => ({ ...file, path: start + file.path })) };
  };
  const parts = given.map((part) => {
    const start = part.root && starts.get(part.root);
    if (!part.root || !start) return part;
    return { ...part, ...lift(part.root, part.files), prefix: start + part.prefix };
  });

  const files = new Map<string, ProjectFile>();
  const rows: Row[] = [];
  const locations = new Set<string>();
  const isNew = (root: string | null, path: string): boolean =>
    root === null || locations.size < locations.add(join(root, path)).size;

  // Where PATHs overlap, the widest names the file.
  for (const { root, prefix, locate, files: own } of parts.toSorted(
    (a, b) => b.files.length - a.files.length,
  )) {
    for (const file of own.filter(({ path }) => isNew(root, path))) {
      const { path, text } = file;
      if ((files.get(path)?.text ?? text) !== text) {
        throw new InputError(`Two files are named ${path}. Give the folder that holds both.`);
      }
      if (files.has(path)) continue;
      files.set(path, file);
      const name = path.slice(prefix.length);
      rows.push({ path, name, location: join(root ?? "", path), opens: locate?.(name) ?? name });
    }
  }

  for (const [home, context] of contexts) {
    const { root, files: imported } = lift(home, context);
    for (const file of imported) {
      if (files.has(file.path) || !isNew(root, file.path)) continue;
      files.set(file.path, file);
      onFolder(dirname(join(root, file.path)));
    }
  }

  const problems = new Map(parts.flatMap((part) => part.problems).map((one) => [one.message, one]));
  const shownPaths = distinctNames(rows);
  const openPaths = new Map([
    ...parts.flatMap(({ problems: own, locate }) =>
      own.map(({ path }) => [path, locate?.(path) ?? path] as const),
    ),
    ...rows.map(({ path, opens }) => [shownPaths.get(path) ?? path, opens] as const),
  ]);
  return {
    files: [...files.values()],
    problems: [...problems.values()],
    shownPaths,
    openPaths,
    parts,
  };
}

interface Row {
  path: string;
  name: string;
  location: string;
  opens: string;
}

/** Two files of one name each get as many parent folders as tell them apart. */
function distinctNames(rows: readonly Row[]): Map<string, string> {
  const names = new Map(rows.map(({ path, name }) => [path, name]));
  for (const [name, same] of groupedBy(rows, (row) => row.name)) {
    if (same.length < 2) continue;
    for (const { path, location } of same) {
      const counts = same.map((other) =>
        namesNeeded([location, other.location], name.split("/").length),
      );
      names.set(path, ending(location, Math.max(...counts)));
    }
  }
  return names;
}
