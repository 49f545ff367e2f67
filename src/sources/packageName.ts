import { groupedBy } from "../core/model/append";
import type { SourceFile } from "../core/model/source";

const FROM_IMPORT = /^[ \t]*from[ \t]+(\w+)((?:\.\w+)*)[ \t]+import[ \t(]+\s*(\w*)/gm;

/** The folder that holds all the files, if it is a package. */
function packageFolder(files: readonly SourceFile[]): string | null {
  const start = `${files[0]?.path.split("/", 1)[0]}/`;
  const isPackage = files.some(({ path }) => path === `${start}__init__.py`);
  return isPackage && files.every(({ path }) => path.startsWith(start)) ? start.slice(0, -1) : null;
}

/** The name under which a package imports itself, if its folder is a copy with another name. */
function ownName(files: readonly SourceFile[], folder: string): string | undefined {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const imports = files.flatMap((file) =>
    [...file.text.matchAll(FROM_IMPORT)].map(([, root = "", rest = "", name = ""]) => {
      const stem = folder + rest.replaceAll(".", "/");
      const target = byPath.get(`${stem}.py`) ?? byPath.get(`${stem}/__init__.py`);
      return {
        root,
        name,
        target: target === file && rest && !file.path.endsWith("__init__.py") ? undefined : target,
      };
    }),
  );
  const byRoot = groupedBy(imports, ({ root }) => root);
  if (byRoot.has(folder)) return undefined;
  // A few imports may be of modules that a build makes.
  const isOwn = (all: typeof imports): boolean =>
    all.filter(({ target }) => target).length >= 0.9 * all.length &&
    all.some(
      ({ name, target }) => name && new RegExp(`^class ${name}\\b`, "m").test(target?.text ?? ""),
    );
  return [...byRoot].find(([, all]) => isOwn(all))?.[0];
}

/** Gives each path as it has to be for the package's imports of itself to be found. */
export function pathsAsImported(files: readonly SourceFile[]): (path: string) => string {
  const folder = packageFolder(files);
  const name = folder && ownName(files, folder);
  return (path) => (folder && name ? name + path.slice(folder.length) : path);
}
