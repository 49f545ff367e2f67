import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import type { Disk } from "../served/disk";
import { followServedProject, settleEdit } from "../served/follow";
import { useWorkspace } from "../workspace/store";
import { useIsEdited } from "./EditedMark";
import "./files.css";

function Banner({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="disk-notice" role="alert">
      <Notice tone="doubt" title={title}>
        {children}
      </Notice>
    </div>
  );
}

function TakeDisk({ path, disk }: { path: string; disk: Disk }): ReactNode {
  return (
    <Button onClick={() => settleEdit(path, "disk")}>
      {disk.texts.has(path) ? "Reload from disk" : "Remove it here"}
    </Button>
  );
}

function Conflict({ path, disk }: { path: string; disk: Disk }): ReactNode {
  return (
    <Banner
      title={`${path} ${disk.texts.has(path) ? "changed on disk" : "is gone from the disk"}.`}
    >
      You are seeing your own edit.
      <div className="disk-notice-choices">
        <TakeDisk path={path} disk={disk} />
        <Button onClick={() => settleEdit(path, "mine")}>Keep my edit</Button>
      </div>
    </Banner>
  );
}

/** Says where the page does not follow a served project. One banner shows at a time. */
export default function DiskNotice({ url }: { url: string }): ReactNode {
  const disk = useWorkspace((state) => state.disk);
  const hasOpened = useWorkspace(({ generation }) => generation > 0);
  const activePath = useWorkspace((state) => state.activePath);
  const isEdited = useIsEdited(activePath);
  if (!hasOpened) return null;
  if (!disk) {
    return (
      <Banner title="This code does not follow the disk.">
        <div className="disk-notice-choices">
          <Button onClick={() => void followServedProject(url)}>Open the project</Button>
        </div>
      </Banner>
    );
  }
  if (disk.isCutOff) {
    return (
      <Banner title="The mroscope command is not answering.">
        Changes on disk are not followed until it is started again.
      </Banner>
    );
  }
  const [conflict] = disk.conflicts.has(activePath) ? [activePath] : disk.conflicts;
  if (conflict !== undefined) return <Conflict path={conflict} disk={disk} />;
  if (!isEdited) return null;
  return (
    <div className="disk-edited" role="status">
      <span>This file is edited here, and does not follow the disk.</span>
      <TakeDisk path={activePath} disk={disk} />
    </div>
  );
}
