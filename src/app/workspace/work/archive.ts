import { useWorkspace } from "../store";
import { commonFolder } from "./title";

/** The workspace as one file that Open reads again: the source itself, or a zip of a project. */
export async function workspaceFile(): Promise<File> {
  const { files } = useWorkspace.getState();
  const [only] = files;
  if (only && files.length === 1) {
    return new File([only.text], only.path.replace(/^.*\//, ""), { type: "text/x-python" });
  }
  const { zipOf } = await import("./zip");
  const name = `${commonFolder(files) ?? "workspace"}.zip`;
  return new File([await zipOf(files)], name, { type: "application/zip" });
}
