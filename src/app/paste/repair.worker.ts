import type { Paste } from "../../core/model/files";
import type { PythonVersion } from "../../core/model/source";
import { repairedPaste } from "../../sources/repaired";

export interface RepairRequest {
  paste: Paste;
  python: PythonVersion;
}

self.addEventListener("message", ({ data }: MessageEvent<RepairRequest>) => {
  self.postMessage(repairedPaste(data.paste, data.python));
});
