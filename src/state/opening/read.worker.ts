import { readProject } from "../../engine/project";
import type { Project, RawFile } from "../../model/project";
import { refusal, type Gathered } from "./gather";

async function read({ files, problems }: Gathered): Promise<Project> {
  const entries: RawFile[] = [];
  for (const { path, file } of files) {
    try {
      entries.push({ path, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      problems.push(refusal(path, error));
    }
  }
  const project = readProject(entries);
  return { files: project.files, problems: [...problems, ...project.problems] };
}

self.addEventListener("message", ({ data }: MessageEvent<Gathered>) => {
  read(data).then((project) => self.postMessage(project), reportError);
});
