import { useMemo, useState, type ReactNode } from "react";
import { withCommas } from "../../core/model/counts";
import { describeDoubts } from "../../core/model/doubts";
import { listed } from "../../core/model/listed";
import type { Cause } from "../../core/queries/diff/types";
import type { Comparison } from "../../core/queries/diff/versions";
import { classesOfCause } from "../../render/diff/json";
import { chiefDoubts, summaryOf } from "../../render/diff/summary";
import { useSpotlightOf } from "../orders/explanations/useSpotlightOf";
import { showChanged } from "../view/actions";
import type { OtherCode } from "../workspace/store";
import { CauseList } from "./CauseList";
import { changeMarks, shownClasses } from "./marks";
import { useComparison } from "./useComparison";

const MOST_CLASSES = 40;

interface DetailProps {
  comparison: Comparison;
  cause: Cause;
  isLater: boolean;
}

function CauseDetail({ comparison, cause, isLater }: DetailProps): ReactNode {
  const ids = shownClasses(cause, isLater);
  const classes = comparison.classes[isLater ? "before" : "after"];
  const absent = ids.length > 0 ? [] : classesOfCause(comparison, cause);
  const rest = cause.classes.length - MOST_CLASSES;
  return (
    <div className="changes-detail">
      <div className="changes-row">
        {ids.slice(0, MOST_CLASSES).map((id) => (
          <button
            key={id}
            type="button"
            className="drawer-link"
            onClick={() => showChanged(id, cause.attributes[0])}
          >
            {classes.get(id)?.label}
          </button>
        ))}
        {absent.slice(0, MOST_CLASSES).map(({ id, label }) => (
          <span key={id}>{label}</span>
        ))}
        {rest > 0 && <span>and {withCommas(rest)} more</span>}
      </div>
      {!cause.certain && <p className="changes-quiet">{describeDoubts(chiefDoubts(cause))}</p>}
    </div>
  );
}

/** An edit makes every cause anew. */
function keyOf({ sentence, classes }: Cause): string {
  return `${sentence} ${classes[0]}`;
}

export function Changes({ other }: { other: OtherCode }): ReactNode {
  const { comparison, failure } = useComparison(other);
  const { isLater = false } = other;
  const [chosenKey, setChosenKey] = useState<string | null>(null);
  const chosen = comparison?.causes.find((cause) => keyOf(cause) === chosenKey);
  useSpotlightOf(
    useMemo(
      () => changeMarks(chosen ? [chosen] : (comparison?.causes ?? []), isLater),
      [comparison, chosen, isLater],
    ),
  );
  if (failure) return <p role="alert">Nothing was compared. {failure}</p>;
  if (!comparison) return <p role="status">Analysing…</p>;
  const choose = (cause: Cause): void => {
    setChosenKey(cause === chosen ? null : keyOf(cause));
    const [first] = shownClasses(cause, isLater);
    if (first !== undefined && cause !== chosen) showChanged(first, cause.attributes[0]);
  };
  const { causes, broken } = comparison;
  return (
    <>
      <p role="status" className="changes-quiet">
        {summaryOf(comparison)} {broken.length > 0 && `Not all of ${listed(broken)} could be read.`}
      </p>
      {causes.length > 0 && (
        <CauseList
          causes={causes}
          chosen={chosen}
          onChoose={choose}
          detailOf={(cause) =>
            cause === chosen && (
              <CauseDetail comparison={comparison} cause={cause} isLater={isLater} />
            )
          }
        />
      )}
    </>
  );
}
