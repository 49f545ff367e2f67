import { ChevronDown, ChevronUp } from "lucide-react";
import { lazy, Suspense, useRef, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { IconButton } from "../../controls/Button";
import { ErrorBoundary } from "../../controls/ErrorBoundary";
import { EditorPane } from "../../editor/EditorPane";
import { PasteBar } from "../../editor/PasteBar";
import { FileTabs } from "../../files/FileTabs";
import { ProblemsPane } from "../../problems/ProblemsPane";
import { useRun } from "../../run/store";
import { ServedNotice } from "../../served/ServedNotice";
import { isProject, useWorkspace } from "../../workspace/store";
import { useFold } from "./useFold";
import { useRoomForFix } from "./useRoomForFix";

const FileTree = lazy(() => import("../../files/FileTree"));
const OutputPane = lazy(() => import("../../run/OutputPane"));

const PANE_HEADER_HEIGHT = 38;

/** `children` go above the code. */
export function CodeColumn({ children }: { children?: ReactNode }): ReactNode {
  const { folded, toggle, panel } = useFold();
  const problems = useRef<HTMLDivElement>(null);
  useRoomForFix(problems, panel.panelRef);
  const project = useWorkspace(isProject);
  const hasRun = useRun(({ phase }) => phase !== "idle");
  const foldButton = (
    <IconButton
      icon={folded ? ChevronUp : ChevronDown}
      label={folded ? "Unfold the list" : "Fold the list"}
      onClick={toggle}
    />
  );
  return (
    <Group orientation="vertical">
      <Panel className="app-panel" minSize={120}>
        {children}
        {project && (
          <ErrorBoundary part="the files">
            <Suspense>
              <FileTree />
            </Suspense>
          </ErrorBoundary>
        )}
        {project && <FileTabs />}
        <ServedNotice />
        <PasteBar />
        <EditorPane />
      </Panel>
      {hasRun && (
        <>
          <Separator className="app-separator" aria-label="Resize the output" />
          <Panel className="app-panel" defaultSize="30%" minSize={80}>
            <ErrorBoundary part="the output">
              <Suspense>
                <OutputPane />
              </Suspense>
            </ErrorBoundary>
          </Panel>
        </>
      )}
      <Separator className="app-separator" aria-label="Resize the list" />
      <Panel
        className="app-panel"
        defaultSize="18%"
        minSize={80}
        collapsedSize={PANE_HEADER_HEIGHT}
        elementRef={problems}
        {...panel}
      >
        <ProblemsPane tools={foldButton} />
      </Panel>
    </Group>
  );
}
