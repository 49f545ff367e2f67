import { errorMessage } from "../../model/errorMessage";
import { showMessage } from "../../state/messages";
import { workspaceFile } from "../../state/work/archive";
import { download } from "../controls/download";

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
