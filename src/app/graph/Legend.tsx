import type { ReactElement } from "react";
import type { Spotlight } from "../../core/model/spotlight";
import { LINK_NAMES, ORDER_NAMES } from "../../render/layout/marks";
import { VerdictKeys } from "./marks/VerdictMarks";
import { LinkLine } from "./scene/Links";
import type { Scene } from "./scene/useScene";
import type { DrawnOrder } from "./useOrders";

const SAMPLE = [
  { x: 1, y: 6 },
  { x: 28, y: 6 },
];

function LineKeys({ layout: { edges, links = [] }, objectsLeftOut }: Scene): ReactElement {
  return (
    <>
      {edges.some(({ kind }) => kind === "base") && (
        <span>
          <svg width={24} height={12} aria-hidden>
            <path className="graph-base-arrow" d="M0 6H14V1.5L23 6L14 10.5V6" />
          </svg>
          Inherits
        </span>
      )}
      {edges.some(({ kind }) => kind === "metaclass") && (
        <span>
          <svg width={30} height={12} aria-hidden>
            <path className="graph-metaclass-line" d="M0 6H20" />
            <path className="graph-metaclass-arrow" d="M30 6L24 2L18 6L24 10Z" />
          </svg>
          Metaclass
        </span>
      )}
      {LINK_NAMES.filter(([kind]) => links.some((link) => link.kind === kind)).map(
        ([kind, name]) => (
          <span key={kind}>
            <svg width={28} height={12} aria-hidden>
              <LinkLine kind={kind} points={SAMPLE} />
            </svg>
            {name}
          </span>
        ),
      )}
      {objectsLeftOut > 0 && <em>{objectsLeftOut} more not drawn</em>}
    </>
  );
}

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
  scene,
}: {
  orders: DrawnOrder[];
  spotlight: Spotlight | null;
  certain: boolean;
  scene: Scene;
}): ReactElement {
  return (
    <div className="graph-legend">
      <LineKeys {...scene} />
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
              {certain ? "stops" : "may stop"} at <code>{stop.owner.label}</code>
            </>
          )}
        </span>
      ))}
      {spotlight && <SpotlightKey {...spotlight} />}
      <VerdictKeys layout={scene.layout} />
      {!certain && <em>not certain</em>}
    </div>
  );
}
