import type { ReactNode } from "react";
import { isCertain, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { underC3 } from "../../core/queries/orders/classic";
import {
  firstDivergence,
  ownerDifferences,
  type OwnerDifference,
} from "../../core/queries/orders/compare";
import { Notice } from "../controls/Notice";
import { select } from "../view/actions";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  chosen: string | null;
}

/** Whether the orders differ, and which attributes that changes. */
export function Verdict({ classes, info, chosen }: Props): ReactNode {
  const counterpart = underC3(classes, info);
  if (!counterpart.mro) return null;
  const parting = firstDivergence(counterpart);
  if (parting === null) {
    return isCertain(info) ? (
      <Notice tone="fine" title="The orders agree.">
        Both take one path.
      </Notice>
    ) : (
      <p className="quiet">The orders agree as far as they are known.</p>
    );
  }
  const differences = ownerDifferences(classes, counterpart);
  return (
    <div className="verdict">
      <p className="quiet">
        The orders part at step {parting + 1}
        {consequence(differences.length, isCertain(info))}
      </p>
      {differences.length > 0 && (
        <ul className="verdict" aria-label="Resolved differently">
          {differences.map((difference) => (
            <Difference
              key={difference.name}
              info={info}
              difference={difference}
              chosen={difference.name === chosen}
            />
          ))}
        </ul>
      )}
    </div>
  );
}

function consequence(count: number, certain: boolean): string {
  if (count === 0)
    return `, but no ${certain ? "" : "known "}attribute resolves differently. Calls of super() still follow the C3 order.`;
  return `, changing ${count} ${count === 1 ? "attribute" : "attributes"}:`;
}

interface DifferenceProps {
  info: ClassInfo;
  difference: OwnerDifference;
  chosen: boolean;
}

function Difference({ info, difference, chosen }: DifferenceProps): ReactNode {
  const { name, depthFirst, c3 } = difference;
  const [leftFinds, rightFinds] = info.classic
    ? ["Python 2 searches depth-first and finds", "C3 would find"]
    : ["depth-first finds", "Python finds"];
  return (
    <li>
      <button
        type="button"
        className="finding"
        aria-pressed={chosen}
        onClick={() => select(info.id, chosen ? null : name, "panel")}
      >
        <code>{name}</code>: {leftFinds} it in{" "}
        <b data-order="depthFirst">{depthFirst.owner.label}</b>, but {rightFinds} it in{" "}
        <b data-order="c3">{c3.owner.label}</b>.
      </button>
    </li>
  );
}
