import type { ReactNode } from "react";
import { isEdited } from "../served/disk";
import { useWorkspace } from "../workspace/store";
import "./files.css";

/** Whether a served file, or one in a folder whose path ends in `/`, differs from the disk's. */
export function useIsEdited(path: string): boolean {
  const covers = (other: string): boolean =>
    path.endsWith("/") ? other.startsWith(path) : other === path;
  return useWorkspace(
    ({ files, disk }) =>
      disk !== null && files.some((file) => covers(file.path) && isEdited(file, disk)),
  );
}

export function EditedMark({ path }: { path: string }): ReactNode {
  if (!useIsEdited(path)) return null;
  return <span className="edited-mark" role="img" aria-label="edited here" title="Edited here" />;
}
