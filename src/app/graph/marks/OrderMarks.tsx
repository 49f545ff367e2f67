import type { ReactElement } from "react";
import type { Layout } from "../../../render/layout/graph";
import { badgeCorner, HOP_ARROW } from "../../../render/layout/marks";
import { Arrowhead } from "../scene/Arrowhead";
import type { DrawnOrder } from "../useOrders";
import "./OrderMarks.css";

export function OrderPath({ order }: { order: DrawnOrder }): ReactElement {
  const arrow = `graph-${order.kind}-arrow`;
  return (
    <svg className="graph-lines" data-order={order.kind} aria-hidden>
      <Arrowhead id={arrow} className="graph-hop-arrow" path={HOP_ARROW} size={10} back={8} />
      {order.hops.map(({ position, path, alongEdge }) => (
        <path
          key={path}
          className="graph-hop"
          data-current={position === order.current}
          data-along-edge={alongEdge}
          d={path}
          markerEnd={`url(#${alongEdge ? "graph-base-arrow" : arrow})`}
        />
      ))}
    </svg>
  );
}

interface OrderBadgesProps {
  order: DrawnOrder;
  layout: Layout;
  certain: boolean;
}

export function OrderBadges({ order, layout, certain }: OrderBadgesProps): ReactElement {
  return (
    <div data-order={order.kind} aria-hidden>
      {order.reached.map((id, position) => {
        const box = layout.boxes.get(id);
        if (!box) return null;
        const { x, y } = badgeCorner(order.kind, box);
        return (
          <span
            key={id}
            className="graph-badge"
            data-current={position === order.current}
            data-certain={certain || position === 0}
            style={{ left: x, top: y }}
          >
            {position + 1}
          </span>
        );
      })}
    </div>
  );
}
