import { useState, type ReactNode } from "react";
import { withCommas } from "../../core/model/counts";
import type { Cause } from "../../core/queries/diff/types";
import { ClassName } from "../controls/ClassName";
import "./CauseList.css";

interface Props {
  causes: readonly Cause[];
  label?: string;
  /** How many are listed before the rest are asked for. */
  most?: number;
  chosen?: Cause | null;
  /** Makes each cause a button. */
  onChoose?: (cause: Cause) => void;
  /** What is shown under a cause. */
  detailOf?: (cause: Cause) => ReactNode;
}

const MORE_AT_ONCE = 100;

function Sentence({ cause: { phrases, certain } }: { cause: Cause }): ReactNode {
  return (
    <>
      {phrases.map((phrase, index) =>
        typeof phrase === "string" ? (
          phrase
        ) : (
          <code key={index}>
            <ClassName name={phrase.code} />
          </code>
        ),
      )}
      {!certain && <span className="cause-doubt"> Not certain.</span>}
    </>
  );
}

/** What a change changes, the worst first. */
export function CauseList(props: Props): ReactNode {
  const { causes, label = "Changes", most = 30, chosen, onChoose, detailOf } = props;
  const [shown, setShown] = useState(most);
  const rest = causes.length - shown;
  return (
    <div className="causes">
      <ul aria-label={label}>
        {causes.slice(0, shown).map((cause, index) => (
          <li key={index} data-kind={cause.kind}>
            {onChoose ? (
              <button
                type="button"
                className="cause"
                aria-pressed={cause === chosen}
                onClick={() => onChoose(cause)}
              >
                <Sentence cause={cause} />
              </button>
            ) : (
              <p className="cause">
                <Sentence cause={cause} />
              </p>
            )}
            {detailOf?.(cause)}
          </li>
        ))}
      </ul>
      {rest > 0 && (
        <button
          type="button"
          className="causes-more"
          onClick={() => setShown(shown + MORE_AT_ONCE)}
        >
          {withCommas(rest)} more
        </button>
      )}
    </div>
  );
}
