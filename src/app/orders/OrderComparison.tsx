import type { CSSProperties, ReactNode } from "react";
import type { ClassId, ClassInfo, ClassMap } from "../../core/model/classes";
import { underC3 } from "../../core/queries/orders/classic";
import { firstDivergence } from "../../core/queries/orders/compare";
import type { TutorialOrder } from "../../core/queries/orders/tutorialOrder";
import { useAnalysis } from "../analysis/store";
import { OrderList } from "./OrderList";
import "./OrderComparison.css";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  attribute: string | null;
  tutorial: TutorialOrder | null;
}

export function OrderComparison({ classes, info, attribute, tutorial }: Props): ReactNode {
  const counterpart = underC3(classes, info);
  const c3 = counterpart.mro;
  const parting = firstDivergence(counterpart);
  const python = useAnalysis((state) => state.python);
  const inForce = <span className="quiet">· {python === 2 ? "in force" : "Python’s order"}</span>;
  const rows = Math.max(info.depthFirst.length, c3?.length ?? 0, tutorial?.order.length ?? 0);
  const style: CSSProperties = { gridTemplateRows: `auto repeat(${rows}, auto)` };
  const shared = { classes, parting, attribute };
  return (
    <div className="comparison" style={style} data-tutorial={tutorial !== null}>
      <h3 data-order="depthFirst">Depth-first {info.classic && inForce}</h3>
      <OrderList kind="depthFirst" order={info.depthFirst} {...shared} />
      <h3 data-order="c3">C3 {!info.classic && inForce}</h3>
      {c3 ? (
        <>
          <OrderList kind="c3" order={c3} {...shared} />
          <Joins left={info.depthFirst} right={c3} parting={parting} />
        </>
      ) : (
        <p className="comparison-none">No order</p>
      )}
      {tutorial && (
        <>
          <h3 data-order="tutorial">Misconception</h3>
          <OrderList
            kind="tutorial"
            order={tutorial.order}
            {...shared}
            parting={tutorial.parting}
          />
        </>
      )}
      {parting !== null && (
        <div
          className="comparison-parting"
          style={{ gridRow: parting + 2 }}
          title="The orders part here"
        />
      )}
    </div>
  );
}

interface JoinsProps {
  left: readonly ClassId[];
  right: readonly ClassId[];
  parting: number | null;
}

/** Each line spans the grid from its one row to its other, so nothing has to be measured. */
function Joins({ left, right, parting }: JoinsProps): ReactNode {
  /** The class that each order takes where they part has that order's colour. */
  const takenBy = (from: number, to: number): string | undefined => {
    if (from === parting) return "depthFirst";
    return to === parting ? "c3" : undefined;
  };
  return (
    <div className="comparison-joins">
      {left.map((id, from) => {
        const to = right.indexOf(id);
        if (to < 0) return null;
        const [start, end] = [Number(from > to), Number(from < to)];
        return (
          <div key={id} style={{ gridRow: `${from + 1} / ${to + 1}` }}>
            <svg viewBox="0 0 2 1" preserveAspectRatio="none" aria-hidden>
              <path
                d={`M0 ${start}C1 ${start} 1 ${end} 2 ${end}`}
                data-moved={from !== to}
                data-order={takenBy(from, to)}
              />
            </svg>
          </div>
        );
      })}
    </div>
  );
}
