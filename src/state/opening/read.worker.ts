import { readProject } from "../../engine/project";
import { repairedFile } from "../../engine/repair";
import { LimitError } from "../../model/limits";
import type { Project, RawFile } from "../../model/project";
import type { PythonVersion } from "../../model/source";
import { refusal, type Gathered } from "./gather";

export interface ReadRequest extends Gathered {
  python: PythonVersion;
}

async function read({ files, problems, python }: ReadRequest): Promise<Project> {
  const entries: RawFile[] = [];
  for (const { path, file } of files) {
    try {
      entries.push({ path, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      problems.push(refusal(path, error));
    }
  }
  try {
    const project = readProject(entries, (bytes) => repairedFile(bytes, python));
    return { files: project.files, problems: [...problems, ...project.problems] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { files: [], problems: [{ path: "", message: error.message }] };
  }
}

self.addEventListener("message", ({ data }: MessageEvent<ReadRequest>) => {
  read(data).then((project) => self.postMessage(project), reportError);
});
