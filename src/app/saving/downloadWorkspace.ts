import { errorMessage } from "../../core/model/errors";
import { download } from "../controls/download";
import { showMessage } from "../shell/messages";
import { workspaceFile } from "../workspace/work/archive";

export function downloadWorkspace(): void {
  workspaceFile().then(
    (file) => download(file.name, file),
    (error: unknown) =>
      showMessage({
        tone: "error",
        title: "Nothing was downloaded.",
        details: [errorMessage(error)],
      }),
  );
}
