import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { useSaveFault } from "./autosave";
import { downloadWorkspace } from "./downloadWorkspace";
import "./SaveWarning.css";

const CAUSES = {
  full: "This browser’s storage is full. Delete earlier work under History, or download this.",
  blocked: "This browser blocks storage for the page. Download your work before you leave.",
};

export function SaveWarning(): ReactNode {
  const fault = useSaveFault((state) => state.fault);
  if (!fault) return null;
  return (
    <div className="save-warning" role="alert">
      <Notice
        tone="error"
        title="Your work is not being saved."
        actions={<Button onClick={downloadWorkspace}>Download</Button>}
      >
        {CAUSES[fault]}
      </Notice>
    </div>
  );
}
