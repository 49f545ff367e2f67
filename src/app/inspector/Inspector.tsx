import { memo, useDeferredValue, useMemo, type ReactNode } from "react";
import type { ClassId, ClassMap } from "../../core/model/classes";
import { useAnalysis } from "../analysis/store";
import { AttributesPane } from "../attributes/AttributesPane";
import { useAfterPaint } from "../controls/afterPaint";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import { Pane } from "../controls/Pane";
import { ObjectsPane } from "../objects/ObjectsPane";
import { OrdersPane } from "../orders/OrdersPane";
import { AskLink } from "../practice/quiz/AskLink";
import { useView } from "../view/store";
import "./Inspector.css";

/** The graph waits for its layout, which comes from a worker. */
const LAYOUT_MS = 24;

export function Inspector(): ReactNode {
  return (
    <ErrorBoundary part="the inspector">
      <Panes />
    </ErrorBoundary>
  );
}

function Panes(): ReactNode {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const classId = useView((state) => state.classId);
  const latest = useMemo(() => ({ classes, classId }), [classes, classId]);
  const earlier = useAfterPaint(latest, LAYOUT_MS);
  // After an edit, these long lists come after the graph.
  const shown = useDeferredValue(earlier.classes && earlier.classes !== classes ? earlier : latest);
  return <PanesOf {...shown} />;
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
          <OrdersPane
            classes={classes}
            info={info}
            lastLink={info.source && <AskLink info={info} />}
          />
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
