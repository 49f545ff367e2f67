import { InputError } from "../../../core/model/errors";
import type { FileSet, RawFile } from "../../../core/model/files";
import { LimitError } from "../../../core/model/limits";
import type { PythonVersion, SourceFile } from "../../../core/model/source";
import { readFileSet } from "../../../sources/readFileSet";
import { repairedFile } from "../../../sources/repaired";
import { isFactsFile, readOpenedFacts } from "./facts";
import { refusal, type Gathered } from "./gather";

export interface ReadRequest extends Gathered {
  python: PythonVersion;
}

export interface Opened extends FileSet {
  /** As dependencies. */
  facts: SourceFile[];
}

async function read({ files, problems, python }: ReadRequest): Promise<Opened> {
  const facts: SourceFile[] = [];
  const entries: RawFile[] = [];
  for (const { path, file } of files) {
    try {
      if (await isFactsFile({ path, file })) facts.push(await readOpenedFacts({ path, file }));
      else entries.push({ path, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      problems.push(
        error instanceof InputError ? { path, message: error.message } : refusal(path, error),
      );
    }
  }
  try {
    const project = readFileSet(entries, (bytes) => repairedFile(bytes, python));
    return { facts, files: project.files, problems: [...problems, ...project.problems] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { facts: [], files: [], problems: [{ path: "", message: error.message }] };
  }
}

self.addEventListener("message", ({ data }: MessageEvent<ReadRequest>) => {
  read(data).then((project) => self.postMessage(project), reportError);
});
