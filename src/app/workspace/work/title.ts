import type { SourceFile } from "../../../core/model/source";

const MOST_NAMES = 3;
const LONGEST_TITLE = 60;

/** The folder that holds all the files, if there is one. */
export function commonFolder(files: readonly SourceFile[]): string | null {
  const [folder, ...rest] = files[0]?.path.split("/") ?? [];
  const holdsAll = rest.length > 0 && files.every(({ path }) => path.startsWith(`${folder}/`));
  return holdsAll ? (folder ?? null) : null;
}

/** A few words by which the user knows a workspace again. */
export function titleOf(files: readonly SourceFile[]): string {
  const [first] = files;
  if (!first || files.length > 1) {
    return `${commonFolder(files) ?? first?.path ?? "FileSet"} (${files.length} files)`;
  }
  const names: string[] = [];
  for (const [, name = ""] of first.text.matchAll(/^class +([\p{L}\p{N}_]+)/gmu)) {
    if (names.length === MOST_NAMES) return `${names.join(", ").slice(0, LONGEST_TITLE)}…`;
    names.push(name);
  }
  return (names.join(", ") || first.path).slice(0, LONGEST_TITLE);
}
