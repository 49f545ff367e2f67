import { memo, useDeferredValue, type ReactNode } from "react";
import type { ClassId, ClassMap } from "../../core/model/classes";
import { useAnalysis } from "../analysis/store";
import { AttributesPane } from "../attributes/AttributesPane";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import { Pane } from "../controls/Pane";
import { ObjectsPane } from "../objects/ObjectsPane";
import { OrdersPane } from "../orders/OrdersPane";
import { useView } from "../view/store";
import "./Inspector.css";

export function Inspector(): ReactNode {
  return (
    <ErrorBoundary part="the inspector">
      <Panes />
    </ErrorBoundary>
  );
}

function Panes(): ReactNode {
  // These long lists are rendered in slices, after the graph.
  const classes = useDeferredValue(useAnalysis((state) => state.analysis?.classes));
  const classId = useDeferredValue(useView((state) => state.classId));
  return <PanesOf classes={classes} classId={classId} />;
}

interface Shown {
  classes: ClassMap | undefined;
  classId: ClassId | null;
}

const PanesOf = memo(function PanesOf({ classes, classId }: Shown): ReactNode {
  const info = classId === null ? undefined : classes?.get(classId);
  return (
    <div className="inspector">
      {classes && info ? (
        <>
          <OrdersPane classes={classes} info={info} />
          <AttributesPane classes={classes} info={info} />
        </>
      ) : (
        <>
          <Pane name="Lookup orders">
            <p className="pane-hint">Select a class to compare its depth-first and C3 orders.</p>
          </Pane>
          <Pane name="Attributes">
            <p className="pane-hint">What it defines and what it inherits will be listed here.</p>
          </Pane>
        </>
      )}
      <ObjectsPane />
    </div>
  );
});
