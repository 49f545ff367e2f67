import type { ClassMap } from "../../model/classes";
import type { SourceFile } from "../../model/source";

/** The folder above the file's outermost package, or else its own. */
function packageRoot(path: string, paths: ReadonlySet<string>): string {
  let root = "";
  for (const folder of path.split("/").slice(0, -1)) {
    if (paths.has(`${root}${folder}/__init__.py`)) break;
    root += `${folder}/`;
  }
  return root;
}

/** The analysis knows namespace packages too, and its module names give their roots away. */
function analysedRoots(classes: ClassMap): Map<string, string> {
  const roots = new Map<string, string>();
  for (const { source, module } of classes.values()) {
    const stem = `/${source?.file.replace(/(\/__init__)?\.py$/, "")}`;
    const tail = module.replaceAll(".", "/");
    if (source && stem.endsWith(`/${tail}`)) roots.set(source.file, stem.slice(1, -tail.length));
  }
  return roots;
}

/** The folders for `sys.path`: that of `main`, and then the others from the outside in. */
export function importRoots(
  files: readonly SourceFile[],
  main: string,
  classes: ClassMap,
): string[] {
  const paths = new Set(files.map(({ path }) => path));
  const analysed = analysedRoots(classes);
  const rootOf = (path: string): string => analysed.get(path) ?? packageRoot(path, paths);
  const others = ["", ...[...paths].map(rootOf)].sort((a, b) => a.length - b.length);
  return [...new Set([rootOf(main), ...others])];
}
