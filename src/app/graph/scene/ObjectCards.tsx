import { useId, type ReactElement } from "react";
import { describeDoubt } from "../../../core/model/doubts";
import type { ObjectCard } from "../../../render/cards/objectCard";
import type { Box } from "../../../render/layout/geometry";
import { entry } from "../../../render/layout/graph";
import { useObjects } from "../../objects/store";
import { select } from "../../selection/store";
import type { Scene } from "./useScene";
import "./ObjectCards.css";

interface CardProps {
  card: ObjectCard;
  box: Box;
  label: string;
  onReach: (id: string) => void;
}

function Card({ card, box, label, onReach }: CardProps): ReactElement {
  const { object, title, rows, note } = card;
  const selected = useObjects((state) => state.selectedId === object.id);
  const titleId = useId();
  const choose = (attribute: string | null): void => {
    select(object.classId, attribute, "graph");
    useObjects.setState({ selectedId: object.id });
  };
  return (
    <div
      className="graph-card graph-object"
      data-selected={selected}
      style={{ translate: `${box.x}px ${box.y}px`, width: box.width, height: box.height }}
      onFocus={(event) => event.target.matches(":focus-visible") && onReach(card.id)}
    >
      <button
        type="button"
        className="graph-card-header"
        aria-label={label}
        aria-describedby={titleId}
        aria-pressed={selected}
        title={[object.name, ...object.aliases].join(" = ")}
        onClick={() => choose(null)}
      >
        <span id={titleId}>
          {title.label}
          <span className="graph-card-detail">{title.detail}</span>
        </span>
      </button>
      {(rows.length > 0 || note) && (
        <div className="graph-card-body">
          <ul>
            {rows.map((row) => (
              <li
                key={row.name}
                className="graph-card-row"
                title={row.full}
                onClick={() => choose(row.name)}
              >
                {row.label}
                <span className="graph-card-detail">{row.detail}</span>
              </li>
            ))}
          </ul>
          {note && <p title={object.doubt && describeDoubt(object.doubt)}>{note}</p>}
        </div>
      )}
    </div>
  );
}

export function ObjectCards({
  scene,
  onReach,
}: { scene: Scene } & Pick<CardProps, "onReach">): ReactElement[] {
  // Only a class's card may answer to its name, so `car` goes by a number next to `Car`.
  const namesAClass = (name: string): boolean =>
    scene.cards.some((card) => name.toLowerCase().includes(card.name.toLowerCase()));
  return scene.objectCards.map((card, index) => (
    <Card
      key={card.id}
      card={card}
      box={entry(scene.layout.boxes, card.id)}
      label={namesAClass(card.object.name) ? `#${index + 1}` : card.object.name}
      onReach={onReach}
    />
  ));
}
