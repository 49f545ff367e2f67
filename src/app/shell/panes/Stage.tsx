import { lazy, Suspense, useEffect, useRef, type ReactNode } from "react";
import { Group, Panel, Separator, type PanelImperativeHandle } from "react-resizable-panels";
import { useAnalysis } from "../../analysis/store";
import { ErrorBoundary } from "../../controls/ErrorBoundary";
import { GraphPane } from "../../graph/GraphPane";
import { useView } from "../../view/store";
import { useWorkspace } from "../../workspace/store";
import { EmptyState } from "../EmptyState";

const Drawer = lazy(() => import("../drawer/Drawer"));
const ChangesDrawer = lazy(() => import("../../changes/ChangesDrawer"));

/** The drawer's share of the height, in percent. */
const SHARES = { usual: 40, flow: 66 };

/** The graph, and under it the explanations that are too wide for the inspector. */
export function Stage(): ReactNode {
  const view = useView((state) => state.drawer);
  const generation = useWorkspace((state) => state.generation);
  const isLoading = useAnalysis((state) => state.generation !== generation && !state.failure);
  const isFlowShown = useView((state) => state.drawer === "lookup" && state.isFlowOpen);
  const share = isFlowShown ? SHARES.flow : SHARES.usual;
  const panel = useRef<PanelImperativeHandle>(null);
  // A closed drawer keeps its size, so a change of the share waits until it opens again.
  const applied = useRef(SHARES.usual);
  const isOpen = view !== null;
  useEffect(() => {
    if (!isOpen || applied.current === share) return undefined;
    // A panel that has only just opened has no size until the next frame.
    const frame = requestAnimationFrame(() => {
      panel.current?.resize(`${share}%`);
      applied.current = share;
    });
    return () => cancelAnimationFrame(frame);
  }, [share, isOpen]);
  return (
    <Group orientation="vertical">
      <Panel id="graph" minSize={140}>
        <div className="app-stage" aria-busy={isLoading}>
          <ErrorBoundary part="the graph">
            <GraphPane />
          </ErrorBoundary>
          <EmptyState />
        </div>
      </Panel>
      {view && (
        <>
          <Separator className="app-separator" aria-label="Resize the drawer" />
          <Panel
            id="drawer"
            className="app-panel"
            panelRef={panel}
            defaultSize={`${SHARES.usual}%`}
            minSize={140}
          >
            <ErrorBoundary part="the drawer">
              <Suspense>{view === "changes" ? <ChangesDrawer /> : <Drawer view={view} />}</Suspense>
            </ErrorBoundary>
          </Panel>
        </>
      )}
    </Group>
  );
}
