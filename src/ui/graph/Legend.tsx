import type { ReactElement, ReactNode } from "react";
import type { Spotlight } from "../../state/spotlight";
import type { DrawnOrder } from "./useOrders";

const ORDER_NAMES = { depthFirst: "Depth-first", c3: "C3" };

function SpotlightKey({ arrows, legend }: Spotlight): ReactElement {
  const kinds = [
    { dashed: false, meaning: legend?.solid ?? "Next" },
    { dashed: true, meaning: legend?.dashed ?? "Possibly next" },
  ].filter(({ dashed }) => arrows.some((arrow) => Boolean(arrow.dashed) === dashed));
  return (
    <>
      {legend && <b>{legend.title}</b>}
      {kinds.map(({ dashed, meaning }) => (
        <span key={meaning} data-order="spotlight">
          <svg width={20} height={12} aria-hidden>
            <path className="graph-hop" data-dashed={dashed} d="M1 6H19" />
          </svg>
          {meaning}
        </span>
      ))}
    </>
  );
}

export function Legend({
  orders,
  spotlight,
  certain,
  children,
}: {
  orders: DrawnOrder[];
  spotlight: Spotlight | null;
  certain: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="graph-legend">
      <span>
        <svg width={24} height={12} aria-hidden>
          <path className="graph-base-arrow" d="M0 6H14V1.5L23 6L14 10.5V6" />
        </svg>
        Inherits
      </span>
      {orders.map(({ kind, hops, stop }) => (
        <span key={kind} data-order={kind}>
          <i />
          {hops.length > 0 && (
            <svg width={20} height={12} aria-hidden>
              <path className="graph-hop" d="M1 6H19" />
            </svg>
          )}
          {ORDER_NAMES[kind]}
          {stop && (
            <>
              {" "}
              stops at <code>{stop.owner.name}</code>
            </>
          )}
        </span>
      ))}
      {spotlight && <SpotlightKey {...spotlight} />}
      {!certain && <em>not certain</em>}
      {children}
    </div>
  );
}
