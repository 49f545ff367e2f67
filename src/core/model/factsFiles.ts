import type { SourceFile } from "./source";

/** A facts file travels and is saved with a project's dependencies, where no import can reach it. */
const FOLDER = ".facts/";
const OPENED = `${FOLDER}opened/`;

export function factsDependency(name: string, text: string): SourceFile {
  return { path: FOLDER + name, text };
}

export function isFacts({ path }: SourceFile): boolean {
  return path.startsWith(FOLDER);
}

/** One that was opened in the page. It stays when other code is opened, or the served code changes. */
export function openedFacts(name: string, text: string): SourceFile {
  return { path: OPENED + name, text };
}

export function isOpenedFacts({ path }: SourceFile): boolean {
  return path.startsWith(OPENED);
}
