import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { resolveConflict } from "../served/follow";
import { useWorkspace } from "../workspace/store";
import "./files.css";

/** One banner at a time, for the files that changed on disk after they were edited here. */
export function DiskConflicts(): ReactNode {
  const disk = useWorkspace((state) => state.disk);
  const activePath = useWorkspace((state) => state.activePath);
  const [first] = disk?.conflicts ?? [];
  if (!disk || first === undefined) return null;
  const path = disk.conflicts.has(activePath) ? activePath : first;
  const exists = disk.texts.has(path);
  return (
    <div className="disk-conflict" role="alert">
      <Notice
        tone="doubt"
        title={`${path} ${exists ? "changed on disk" : "is gone from the disk"}.`}
      >
        You are seeing your own edit.
        <div className="disk-conflict-choices">
          <Button onClick={() => resolveConflict(path, "disk")}>
            {exists ? "Reload from disk" : "Remove it here"}
          </Button>
          <Button onClick={() => resolveConflict(path, "mine")}>Keep my edit</Button>
        </div>
      </Notice>
    </div>
  );
}
