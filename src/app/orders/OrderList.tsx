import { CircleDot } from "lucide-react";
import type { ReactNode } from "react";
import { classOf, type ClassId, type ClassMap } from "../../core/model/classes";
import { findDefinition } from "../../core/queries/lookup/owners";
import { ClassName } from "../controls/ClassName";
import { select } from "../view/actions";
import { useView } from "../view/store";

const LABELS = {
  depthFirst: "Depth-first order",
  c3: "C3 order",
  tutorial: "Misconception: last occurrence kept",
};

interface Props {
  kind: keyof typeof LABELS;
  order: readonly ClassId[];
  classes: ClassMap;
  parting: number | null;
  /** The name being searched for. */
  attribute: string | null;
}

export function OrderList({ kind, order, classes, parting, attribute }: Props): ReactNode {
  const step = useView((state) => state.step);
  const found = attribute === null ? null : findDefinition(classes, order, attribute);
  const stop = found ? order.indexOf(found.owner.id) : order.length;
  const reached = step ?? stop + 1;
  return (
    <ol className="order-list" data-order={kind} aria-label={LABELS[kind]}>
      {order.map((id, index) => {
        const { name, qualifier, module, qualname, origin } = classOf(classes, id);
        return (
          <li
            key={id}
            data-origin={origin}
            data-reached={index < reached}
            data-parting={index === parting}
            aria-current={index === (step === null ? stop : step - 1) && "step"}
          >
            <button
              type="button"
              title={
                origin === "unknown" ? `${name} could not be resolved` : `${module}.${qualname}`
              }
              onClick={() => select(id, null, "panel")}
            >
              <span>
                <ClassName name={name} />
                {qualifier && <small className="order-qualifier"> {qualifier}</small>}
              </span>
              {index === stop && <CircleDot size={14} role="img" aria-label={`has ${attribute}`} />}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
