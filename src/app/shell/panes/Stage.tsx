import { lazy, Suspense, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { useAnalysis } from "../../analysis/store";
import { ErrorBoundary } from "../../controls/ErrorBoundary";
import { GraphPane } from "../../graph/GraphPane";
import { useView } from "../../view/store";
import { useWorkspace } from "../../workspace/store";
import { EmptyState } from "../EmptyState";

const Drawer = lazy(() => import("../drawer/Drawer"));

/** The graph, and under it the explanations that are too wide for the inspector. */
export function Stage(): ReactNode {
  const view = useView((state) => state.drawer);
  const generation = useWorkspace((state) => state.generation);
  const isLoading = useAnalysis((state) => state.generation !== generation && !state.failure);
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
          <Panel id="drawer" className="app-panel" defaultSize="40%" minSize={140}>
            <ErrorBoundary part="the drawer">
              <Suspense>
                <Drawer view={view} />
              </Suspense>
            </ErrorBoundary>
          </Panel>
        </>
      )}
    </Group>
  );
}
