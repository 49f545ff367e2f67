import type { ReactNode } from "react";
import type { Reveal } from "../../core/queries/practice/types";
import { useAnalysis } from "../analysis/store";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import { ObjectsPane } from "../objects/ObjectsPane";
import { OrdersPane } from "../orders/OrdersPane";
import { useView } from "../view/store";

/** The inspector's pane that explains the answer. A trace opens under the graph. */
export function Why({ reveal }: { reveal: Reveal }): ReactNode {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const classId = useView((state) => state.classId);
  const info = classId === null ? undefined : classes?.get(classId);
  return (
    <div className="practice-why">
      <ErrorBoundary part="the explanation">
        {reveal.view === "objects" ? (
          <ObjectsPane />
        ) : (
          classes && info && <OrdersPane classes={classes} info={info} />
        )}
      </ErrorBoundary>
    </div>
  );
}
