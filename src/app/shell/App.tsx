import { PanelLeftClose, PanelLeftOpen, PanelRightClose, PanelRightOpen } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { useMedia } from "../controls/useMedia";
import { DropOverlay } from "../files/opening/DropOverlay";
import { Shortcuts } from "../keyboard/Shortcuts";
import { isBusy, useRun } from "../run/store";
import { SaveWarning } from "../saving/SaveWarning";
import { Header } from "./header/Header";
import { Columns } from "./panes/Columns";
import { PaneTabs } from "./panes/PaneTabs";
import { useFold } from "./panes/useFold";
import { Toast } from "./Toast";
import "./App.css";

/** Three panes do not fit on a phone, upright or on its side. `Header.css` has the same query. */
const PHONE = "(width < 760px), (pointer: coarse) and (height < 500px)";

export function App(): ReactNode {
  const isPhone = useMedia(PHONE);
  const code = useFold();
  const inspector = useFold();
  const isRunning = useRun(isBusy);
  const { unfold } = code;
  // A run's output appears under the code.
  useEffect(() => {
    if (isRunning) unfold();
  }, [isRunning, unfold]);
  return (
    <div className="app">
      <Header>
        {!isPhone && (
          <>
            <Shortcuts />
            <IconButton
              icon={code.folded ? PanelLeftOpen : PanelLeftClose}
              label={code.folded ? "Show the code" : "Hide the code"}
              onClick={code.toggle}
            />
            <IconButton
              icon={inspector.folded ? PanelRightOpen : PanelRightClose}
              label={inspector.folded ? "Show the inspector" : "Hide the inspector"}
              onClick={inspector.toggle}
            />
          </>
        )}
      </Header>
      <SaveWarning />
      {isPhone ? <PaneTabs /> : <Columns code={code} inspector={inspector} />}
      <Toast />
      <DropOverlay />
    </div>
  );
}
