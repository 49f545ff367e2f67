import { join, resolve } from "node:path";
import { treeOf } from "../../core/modules/folders";
import { DiskFolder, statOf } from "./files";

const STRING = /'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"/g;

/** Modules that each lie somewhere else, shown as one folder. */
class MappedFolder extends DiskFolder {
  /** `targets` has the location of each file, and of each folder with its closing slash. */
  constructor(
    finder: string,
    private readonly targets: ReadonlyMap<string, string>,
  ) {
    super(finder);
  }

  override list(folder: string): ReadonlySet<string> {
    const mapped = treeOf(this.targets.keys(), () => null).list(folder);
    return new Set([...super.list(folder), ...mapped].filter(Boolean));
  }

  override locate(path: string): string {
    const [start = "", target = this.root] =
      [...this.targets]
        .filter(([key]) => path.startsWith(key))
        .sort(([a], [b]) => b.length - a.length)[0] ?? [];
    return join(target, path.slice(start.length));
  }
}

/** The `MAPPING` of a finder that setuptools wrote. It is read as text, and never run. */
function mappingIn(text: string, site: string): Map<string, string> {
  const literal = /^MAPPING\b[^=\n]*=\s*(\{[^]*?\})[ \t]*\r?$/m.exec(text)?.[1] ?? "";
  const strings = [...literal.matchAll(STRING)].map(([, single, double]) =>
    (single ?? double ?? "").replace(/\\(.)/g, "$1"),
  );
  const targets = new Map<string, string>();
  for (let at = 0; at + 1 < strings.length; at += 2) {
    const [name = "", written = ""] = strings.slice(at, at + 2);
    const [path, target] = [name.replaceAll(".", "/"), resolve(site, written)];
    const file = `${target.replace(/\.py$/, "")}.py`;
    if (statOf(target)?.isDirectory()) targets.set(`${path}/`, target);
    else if (statOf(file)) targets.set(`${path}.py`, file);
  }
  return targets;
}

/** `pip install -e` leaves a `.pth` file whose lines are more folders to search, or a finder. */
export function withEditableInstalls(location: string): DiskFolder[] {
  const folder = new DiskFolder(resolve(location));
  const names = [...folder.list("")].sort();
  const added = names
    .filter((name) => name.endsWith(".pth"))
    .flatMap((name) => folder.read(name)?.split(/\r?\n/) ?? [])
    .filter((line) => line.trim() && !/^(#|import\s)/.test(line))
    .map((line) => new DiskFolder(resolve(location, line.trim())));
  const mapped = names
    .filter((name) => /^__editable__.*finder\.py$/.test(name))
    .map(
      (name) =>
        new MappedFolder(join(folder.root, name), mappingIn(folder.read(name) ?? "", location)),
    );
  return [folder, ...added, ...mapped];
}
