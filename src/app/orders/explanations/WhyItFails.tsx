import { Wrench } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../../core/model/classes";
import { orderFixes } from "../../../core/queries/bases/fixes";
import { conflictOf } from "../../../core/queries/orders/conflicts";
import { contradiction } from "../../../core/queries/orders/demands";
import { ClassName } from "../../controls/ClassName";
import { analysedText, applyFix } from "../../problems/fixes";
import { drawContradiction } from "../../view/actions";
import { useView } from "../../view/store";
import { DemandList, StatementLink } from "./DemandList";
import { useSpotlightOf } from "./useSpotlightOf";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export default function WhyItFails({ classes, info }: Props): ReactNode {
  const drawn = useView((state) => state.isContradictionDrawn);
  const { demands, conflict, fixes } = useMemo(
    () => ({
      demands: info.error?.kind === "inconsistent-mro" ? contradiction(classes, info) : null,
      conflict: conflictOf(classes, info),
      fixes: orderFixes(classes, info, analysedText),
    }),
    [classes, info],
  );
  useSpotlightOf(
    drawn && demands
      ? {
          marks: demands.map(({ before }) => ({ id: before, tone: "blocked", label: "must wait" })),
          arrows: demands.map(({ before, after }) => ({ from: before, to: after })),
          legend: { title: "Contradiction", solid: "Must come before" },
        }
      : null,
  );
  return (
    <>
      {demands && (
        <>
          <p className="orders-tools">
            These cannot {demands.length === 2 ? "both" : "all"} hold:
            <button
              type="button"
              className="link"
              aria-pressed={drawn}
              onClick={() => drawContradiction(!drawn)}
            >
              Draw on the graph
            </button>
          </p>
          <DemandList classes={classes} label="Contradicting demands" demands={demands} />
          {fixes.length === 0 && <p className="quiet">No safe edit of one statement was found.</p>}
        </>
      )}
      {conflict && (
        <>
          <ul className="demands" aria-label="Classes at fault">
            {conflict.sides.map(({ info: side, brings }) => (
              <li key={side.id}>
                <div>
                  <b>{side.label}</b> {brings}.
                </div>
                <StatementLink info={side} />
              </li>
            ))}
          </ul>
          <p>{conflict.rule}</p>
        </>
      )}
      {fixes.length > 0 && (
        <div className="order-fixes">
          {fixes.map((fix) => (
            <button key={fix.title} type="button" onClick={() => applyFix(fix)}>
              <Wrench size={13} aria-hidden />
              <span>
                <ClassName name={fix.title} />
              </span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}
