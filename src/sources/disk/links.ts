import { basename, join } from "node:path";
import type { SourceFile } from "../../core/model/source";
import { readSource, statOf } from "./files";
import { pythonFilesIn } from "./walk";

/**
 * The files behind a link in `folder`, under the link's name, if an import has that name.
 * To Python these are modules of their own, apart from the same files under their real names.
 */
export function importedThrough(
  link: string,
  folder: string,
  importers: readonly SourceFile[],
  isExcluded: (path: string) => boolean,
): SourceFile[] {
  const name = basename(link, ".py");
  if (!/^\w+$/.test(name)) return [];
  const mention = new RegExp(`^[ \\t]*(from|import)\\b.*\\b${name}\\b`, "m");
  if (!importers.some(({ text }) => mention.test(text))) return [];
  const inLink = (path: string): string => `${link}/${path}`;
  // The walk under the real names has reported the folders and the problems.
  const paths = statOf(join(folder, link))?.isDirectory()
    ? pythonFilesIn(join(folder, link), {
        isExcluded: (path) => isExcluded(inLink(path)),
        onFolder: () => {},
        onProblem: () => {},
      }).map(inLink)
    : [link];
  return paths.flatMap((path) => {
    const source = readSource(join(folder, path));
    return "text" in source ? [{ path, text: source.text }] : [];
  });
}
