import type { SourceFile } from "../../core/model/source";
import { isStubAmong, stubDependency } from "../../core/modules/stubs";
import { DiskFolder } from "./files";
import type { PathContents } from "./readPath";

/** The stubs of the compiled modules that lie among the project's files, as dependencies. */
export function stubsBeside(parts: readonly PathContents[]): SourceFile[] {
  // A file outside any package has its folder on the search path.
  return parts.flatMap(({ root, files, isAlone, prefix }) => {
    if (root === null || (isAlone && !prefix)) return [];
    const disk = new DiskFolder(root);
    const folders = new Set(files.map(({ path }) => path.slice(0, path.lastIndexOf("/") + 1)));
    return [...folders].flatMap((folder) => {
      const names = disk.list(folder);
      return [...names].flatMap((name) => {
        const text = isStubAmong(name, names) ? disk.read(folder + name) : null;
        return text === null ? [] : stubDependency({ path: folder + name, text });
      });
    });
  });
}
