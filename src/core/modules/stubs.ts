import { isCompiled, isStub, type SourceFile } from "../model/source";
import type { TreeFile } from "./folders";

/** The stubs inside a project travel with its dependencies, as they are no files to show or check. */
const FOLDER = ".stubs/";

export function stubDependency({ path, text }: SourceFile): SourceFile {
  return { path: FOLDER + path, text };
}

/** By their paths in the project. */
export function stubsAmong(dependencies: readonly SourceFile[]): SourceFile[] {
  return dependencies
    .filter(({ path }) => path.startsWith(FOLDER))
    .map(({ path, text }) => ({ path: path.slice(FOLDER.length), text }));
}

/** A stub's path, and one for the compiled module that it stands for. */
export function withCompiledModule(stub: string): string[] {
  return [stub, stub.replace(/pyi$/, "so")];
}

/** Whether a file is the stub of a compiled module that is among `names`, those of its folder. */
export function isStubAmong(name: string, names: ReadonlySet<string>): boolean {
  if (!isStub(name)) return false;
  const stem = name.slice(0, -"pyi".length);
  return (
    !names.has(`${stem}py`) &&
    [...names].some((other) => other.startsWith(stem) && isCompiled(other))
  );
}

export function standsForCompiled({ tree, path }: TreeFile): boolean {
  const cut = path.lastIndexOf("/") + 1;
  return isStub(path) && isStubAmong(path.slice(cut), tree.list(path.slice(0, cut)));
}
