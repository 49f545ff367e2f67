import { groupedBy } from "../model/append";
import { findIn, foldersAbove, lastName, type SourceTree } from "./folders";
import type { Importer } from "./importIndex";
import { matchIn, referencesOf, type Match, type Reference } from "./references";

export type ShelfOf = (module: string) => "standard" | "pack" | null;

/** A few of a package's imports of itself may be of modules that a build makes. */
const LEAST_SHARE_FOUND = 0.9;

export function remembered<Value>(compute: (folder: string) => Value): (folder: string) => Value {
  const known = new Map<string, Value>();
  return (folder) => {
    if (!known.has(folder)) known.set(folder, compute(folder));
    return known.get(folder) as Value;
  };
}

/** Tells which folders are packages. The imports count for more than an `__init__.py` does. */
export class Packages {
  private readonly texts: Map<string, string>;
  private reached: Set<string> | undefined;

  constructor(
    private readonly tree: SourceTree,
    private readonly files: readonly Importer[],
    private readonly shelfOf: ShelfOf,
  ) {
    this.texts = new Map(files.map(({ path, text }) => [path, text]));
  }

  /** For a folder that is in no package. */
  readonly isPackage = remembered(
    (folder): boolean =>
      (this.hasInit(folder) || this.reachedByDots().has(folder)) && !this.isImportedFrom(folder),
  );

  /** The name under which a package imports itself, if its folder's name cannot be imported. */
  readonly ownName = remembered((folder): string | undefined => {
    if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(lastName(folder))) return undefined;
    const byTop = groupedBy(this.importsIn(folder), ([, { parts }]) => parts[0] ?? "");
    for (const [top, imports] of byTop) {
      if (this.shelfOf(top) === "standard" || this.isAbove(folder, top)) continue;
      const matches = imports.map(([file, reference]) => {
        const parts = reference.parts.slice(1);
        const match = this.match(folder, { ...reference, parts }, file);
        const isFound = match.modules >= parts.length - 1 && !(match.isItself && match.modules > 0);
        return { ...match, isFound };
      });
      const found = matches.filter(({ isFound }) => isFound).length;
      const isMostlyFound = found >= LEAST_SHARE_FOUND * matches.length;
      if (isMostlyFound && matches.some(({ isDefined }) => isDefined)) return top;
    }
    return undefined;
  });

  private hasInit(folder: string): boolean {
    return this.tree.list(folder).has("__init__.py");
  }

  private has(path: string, name: string): boolean {
    return findIn([{ tree: this.tree, path }], name) !== null;
  }

  private isAbove(folder: string, name: string): boolean {
    const above = foldersAbove(folder).slice(0, -1);
    const isOther = (path: string): boolean =>
      `${path}${name}/` !== folder && this.has(path, name) && path !== folder;
    return above.some((path) => isOther(path) || isOther(`${path}src/`));
  }

  private match(path: string, reference: Reference, file: Importer): Match {
    const textOf = (other: string): string => this.texts.get(other) ?? "";
    return matchIn({ tree: this.tree, path }, reference, file, textOf);
  }

  private importsIn(folder: string): [Importer, Reference][] {
    return this.files
      .filter(({ path }) => path.startsWith(folder))
      .flatMap((file) => referencesOf(file).map((one): [Importer, Reference] => [file, one]))
      .filter(([, { level }]) => level === 0);
  }

  /** Its files import what it holds by absolute names, and none imports the folder itself. */
  private isImportedFrom(folder: string): boolean {
    const name = lastName(folder);
    const isByName = ({ level, parts: [top, next = ""] }: Reference): boolean =>
      level === 0 && top === name && (!this.has(folder, name) || this.has(folder, next));
    const namesIt = (file: Importer): boolean =>
      file.text.includes(name) && referencesOf(file).some(isByName);
    if (name && this.files.some(namesIt)) return false;
    const isUsedAsPackage = this.files.some(
      (file) =>
        foldersAbove(file.path).at(-1) === folder && referencesOf(file).some(({ level }) => level),
    );
    const rootsFor = ({ path }: Importer): string[] =>
      foldersAbove(path)
        .filter((above) => above.startsWith(folder))
        .flatMap((above) => [above, `${above}src/`])
        .filter((root) => root === folder || !(isUsedAsPackage || this.hasInit(root)));
    return this.importsIn(folder).some(([file, reference]) => {
      const [top = ""] = reference.parts;
      if (this.shelfOf(top) || this.isAbove(folder, top)) return false;
      return rootsFor(file).some((root) => {
        if (!this.has(root, top)) return false;
        const { modules, isDefined, isItself } = this.match(root, reference, file);
        return !isItself && (isDefined || modules > 1);
      });
    });
  }

  /** The folders with no `__init__.py` in which a relative import finds something. */
  private reachedByDots(): Set<string> {
    if (this.reached) return this.reached;
    const reached = (this.reached = new Set<string>());
    let namesakes: Map<string, string[]> | undefined;
    for (const file of this.files) {
      if (!/from[ \t]+\./.test(file.text)) continue;
      const folders = foldersAbove(file.path);
      for (const { level, parts } of referencesOf(file)) {
        const folder = level > 0 ? folders.at(-level) : undefined;
        if (folder === undefined || this.hasInit(folder)) continue;
        const holds = (path: string): boolean => this.has(path, parts[0] ?? "");
        if (holds(folder)) {
          reached.add(folder);
          continue;
        }
        // A namespace package may have it in another of its folders.
        namesakes ??= groupedBy(
          [...new Set(this.files.flatMap(({ path }) => foldersAbove(path)))],
          lastName,
        );
        const portions = namesakes.get(lastName(folder)) ?? [];
        for (const other of portions.filter((path) => !this.hasInit(path) && holds(path))) {
          reached.add(folder).add(other);
        }
      }
    }
    return reached;
  }
}
