import { useMemo, type ReactElement } from "react";
import { classOf, isCertain, type ClassId, type ClassInfo } from "../../../core/model/classes";
import type { Spotlight } from "../../../core/model/spotlight";
import { classFace, lineageOf } from "../../../render/cards/face";
import { entry } from "../../../render/layout/graph";
import { UNKNOWN_PART } from "../../../render/layout/links";
import { numberedEdges } from "../../../render/layout/marks";
import { ClassCard } from "../cards/ClassCard";
import { ObjectCards } from "../cards/ObjectCards";
import { ClosedBranches } from "../marks/ClosedBranches";
import { OrderBadges, OrderPath } from "../marks/OrderMarks";
import { SpotlightArrows, SpotlightMarks } from "../marks/SpotlightMarks";
import { VerdictMarks } from "../marks/VerdictMarks";
import type { DrawnOrder } from "../useOrders";
import { EdgeLabels, Edges } from "./Edges";
import { Links } from "./Links";
import type { Scene } from "./useScene";

interface SceneViewProps {
  scene: Scene;
  selected: ClassInfo | undefined;
  attribute: string | null;
  orders: DrawnOrder[];
  spotlight: Spotlight | null;
  /** The card that the keyboard has gone to. */
  reached: ClassId | null;
  onToggle: (id: ClassId) => void;
  onReach: (id: ClassId) => void;
}

export function SceneView(props: SceneViewProps): ReactElement {
  const { scene, selected, attribute, orders, spotlight, reached, onToggle, onReach } = props;
  const { cards, classes, layout } = scene;
  const lineage = useMemo(() => lineageOf(selected), [selected]);
  const selection = { selectedId: selected?.id, lineage, attribute, orders };
  const unknown = useMemo(
    () => new Set(cards.filter((card) => card.origin === "unknown").map((card) => card.id)),
    [cards],
  );
  // Tab stops at one card, and the arrow keys lead to the others.
  const tabStop = selected && layout.boxes.has(selected.id) ? selected.id : cards[0]?.id;
  return (
    <>
      <Edges edges={layout.edges} lineage={lineage} unknown={unknown} />
      {layout.links && <Links links={layout.links} />}
      {orders.map((order) => (
        <OrderPath key={order.kind} order={order} />
      ))}
      {spotlight && <SpotlightArrows spotlight={spotlight} layout={layout} />}
      <EdgeLabels edges={numberedEdges(layout, spotlight)} />
      {cards.map((card) => (
        <ClassCard
          key={scene.keys.get(card.id) ?? card.id}
          classId={card.id}
          label={card.name}
          face={classFace(card, classOf(classes, card.id), selection)}
          box={entry(layout.boxes, card.id)}
          isTabStop={card.id === tabStop}
          isReached={card.id === reached}
          receded={lineage !== null && !lineage.has(card.id)}
          onToggle={onToggle}
          onReach={onReach}
        />
      ))}
      {scene.unknownParts.map(({ id }) => {
        const { x, y, width, height } = entry(layout.boxes, id);
        return (
          <div key={id} className="graph-unknown-part" style={{ left: x, top: y, width, height }}>
            {UNKNOWN_PART.text}
          </div>
        );
      })}
      <ClosedBranches scene={scene} tabStop={tabStop} />
      <ObjectCards scene={scene} onReach={onReach} />
      <VerdictMarks layout={layout} />
      {spotlight && <SpotlightMarks spotlight={spotlight} layout={layout} />}
      {selected &&
        orders.map((order) => (
          <OrderBadges
            key={order.kind}
            order={order}
            layout={layout}
            certain={isCertain(selected)}
          />
        ))}
    </>
  );
}
