import { errorMessage } from "../../../core/model/errors";
import { cannotRead, type ReadProblem } from "../../../core/model/files";
import { isEnvironmentMarker, isPassedOver, isWanted } from "../../../sources/paths";

export const FOLDER_CHOOSER = { webkitdirectory: "" };

/** What a file chooser or a drop hands over. */
export type Chosen = File | FileSystemEntry;

export interface Gathered {
  files: { path: string; file: File }[];
  problems: ReadProblem[];
}

/** Finds the files that are worth reading, without reading any. */
export async function gather(chosen: readonly Chosen[]): Promise<Gathered> {
  const gathered: Gathered = { files: [], problems: [] };
  const visit = async (item: Chosen, folder: string): Promise<void> => {
    const path = (item instanceof File && item.webkitRelativePath) || folder + item.name;
    try {
      if (item instanceof File || isFileEntry(item)) {
        if (isWanted(path)) gathered.files.push({ path, file: await fileOf(item) });
      } else if (isFolderEntry(item) && !isPassedOver(item.name)) {
        const children = await childrenOf(item);
        if (folder && children.some(({ name }) => isEnvironmentMarker(name))) return;
        await Promise.all(children.map((child) => visit(child, `${path}/`)));
      }
    } catch (error) {
      gathered.problems.push(refusal(path, error));
    }
  };
  await Promise.all(chosen.map((item) => visit(item, "")));
  return gathered;
}

export function refusal(path: string, error: unknown): ReadProblem {
  return cannotRead(path, `the browser says "${errorMessage(error)}"`);
}

function isFileEntry(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

function isFolderEntry(entry: FileSystemEntry): entry is FileSystemDirectoryEntry {
  return entry.isDirectory;
}

async function fileOf(item: File | FileSystemFileEntry): Promise<File> {
  return item instanceof File ? item : new Promise((resolve, reject) => item.file(resolve, reject));
}

/** A reader gives its entries a batch at a time, and then an empty one. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}
