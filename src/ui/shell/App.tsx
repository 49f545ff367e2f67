import { PanelLeftClose, PanelLeftOpen, PanelRightClose, PanelRightOpen } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { isBusy, useRun } from "../../state/run";
import { IconButton } from "../controls/Button";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import { DropOverlay } from "../files/DropOverlay";
import { Inspector } from "../inspector/Inspector";
import { CodeColumn } from "./CodeColumn";
import { Header } from "./Header";
import { Stage } from "./Stage";
import { Toast } from "./Toast";
import { useFold } from "./useFold";
import "./App.css";

export function App(): ReactNode {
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
      </Header>
      <main>
        <Group>
          <Panel
            className="app-panel"
            defaultSize="27%"
            minSize={220}
            inert={code.folded}
            {...code.panel}
          >
            <CodeColumn />
          </Panel>
          <Separator className="app-separator" aria-label="Resize the code" />
          <Panel minSize={200}>
            <Stage />
          </Panel>
          <Separator className="app-separator" aria-label="Resize the inspector" />
          <Panel
            className="app-panel"
            defaultSize="26%"
            minSize={310}
            inert={inspector.folded}
            {...inspector.panel}
          >
            <ErrorBoundary part="the inspector">
              <Inspector />
            </ErrorBoundary>
          </Panel>
        </Group>
      </main>
      <Toast />
      <DropOverlay />
    </div>
  );
}
