import type { ReactNode } from "react";
import { Button } from "../../controls/Button";
import { startNewWork } from "../../saving/replacing";
import { focusEditor } from "../../selection/navigation";
import { useWorkspace } from "../../workspace/store";

function openEmptyEditor(): void {
  startNewWork();
  focusEditor(useWorkspace.getState().activePath);
}

export function NewButton(): ReactNode {
  return (
    <Button title="Start with an empty editor" onClick={openEmptyEditor}>
      New
    </Button>
  );
}
