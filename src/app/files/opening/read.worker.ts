import type { FileSet, RawFile } from "../../../core/model/files";
import { LimitError } from "../../../core/model/limits";
import type { PythonVersion } from "../../../core/model/source";
import { readFileSet } from "../../../sources/readFileSet";
import { repairedFile } from "../../../sources/repaired";
import { refusal, type Gathered } from "./gather";

export interface ReadRequest extends Gathered {
  python: PythonVersion;
}

async function read({ files, problems, python }: ReadRequest): Promise<FileSet> {
  const entries: RawFile[] = [];
  for (const { path, file } of files) {
    try {
      entries.push({ path, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      problems.push(refusal(path, error));
    }
  }
  try {
    const project = readFileSet(entries, (bytes) => repairedFile(bytes, python));
    return { files: project.files, problems: [...problems, ...project.problems] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { files: [], problems: [{ path: "", message: error.message }] };
  }
}

self.addEventListener("message", ({ data }: MessageEvent<ReadRequest>) => {
  read(data).then((project) => self.postMessage(project), reportError);
});
