import { repairedPaste } from "../engine/repair";
import type { Paste } from "../model/project";
import type { PythonVersion } from "../model/source";

export interface RepairRequest {
  paste: Paste;
  python: PythonVersion;
}

self.addEventListener("message", ({ data }: MessageEvent<RepairRequest>) => {
  self.postMessage(repairedPaste(data.paste, data.python));
});
