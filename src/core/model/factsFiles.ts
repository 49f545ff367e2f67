import type { SourceFile } from "./source";

/** A facts file travels and is saved with a project's dependencies, where no import can reach it. */
const FOLDER = ".facts/";

export function factsDependency(name: string, text: string): SourceFile {
  return { path: FOLDER + name, text };
}

export function isFacts({ path }: SourceFile): boolean {
  return path.startsWith(FOLDER);
}
