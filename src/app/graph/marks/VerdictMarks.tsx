import { Check, EqualNot, Play } from "lucide-react";
import type { ReactElement } from "react";
import type { Layout } from "../../../render/layout/graph";
import { useRunVerdicts } from "../../run/verdicts";
import "./VerdictMarks.css";

const MARKS = {
  confirmed: { Icon: Check, meaning: "Confirmed by CPython", key: "CPython agrees" },
  differs: { Icon: EqualNot, meaning: "Differs in CPython", key: "CPython differs" },
  "runtime-only": { Icon: Play, meaning: "Exists only at run time", key: "Run time only" },
};

/** The legend's entries for the verdicts that are drawn. */
export function VerdictKeys({ layout }: { layout: Layout }): ReactElement[] {
  const { verdicts, stale } = useRunVerdicts();
  const drawn = new Set(
    [...verdicts].flatMap(([id, verdict]) => (layout.boxes.has(id) ? verdict : [])),
  );
  return [...drawn].toSorted().map((verdict) => {
    const { Icon, key } = MARKS[verdict];
    return (
      <span key={verdict}>
        <span className="graph-verdict-key" data-verdict={verdict} data-stale={stale}>
          <Icon size={9} strokeWidth={3} aria-hidden />
        </span>
        {stale ? `${key} (before the edit)` : key}
      </span>
    );
  });
}

/** On each card's bottom left corner, as the others carry the orders' numbers and "+N". */
export function VerdictMarks({ layout }: { layout: Layout }): ReactElement[] {
  const { verdicts, stale } = useRunVerdicts();
  return [...verdicts].flatMap(([id, verdict]) => {
    const box = layout.boxes.get(id);
    if (!box) return [];
    const { Icon, meaning } = MARKS[verdict];
    const label = stale ? `${meaning}, before the last edit` : meaning;
    return (
      <span
        key={id}
        className="graph-verdict"
        role="img"
        aria-label={label}
        title={label}
        data-verdict={verdict}
        data-stale={stale}
        style={{ translate: `${box.x}px ${box.y + box.height}px` }}
      >
        <Icon size={11} strokeWidth={3} aria-hidden />
      </span>
    );
  });
}
