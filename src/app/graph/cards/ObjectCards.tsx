import type { ReactElement } from "react";
import { objectFace } from "../../../render/cards/face";
import type { ObjectCard } from "../../../render/cards/objectCard";
import type { Box } from "../../../render/layout/geometry";
import { entry } from "../../../render/layout/graph";
import { select, selectObject } from "../../view/actions";
import { useView } from "../../view/store";
import type { Scene } from "../scene/useScene";
import { CardView } from "./CardView";
import "./ObjectCards.css";

interface CardProps {
  card: ObjectCard;
  box: Box;
  label: string;
  onReach: (id: string) => void;
}

function Card({ card, box, label, onReach }: CardProps): ReactElement {
  const { object } = card;
  const selected = useView((state) => state.objectId === object.id);
  const choose = (attribute: string | null): void => {
    select(object.classId, attribute, "graph");
    selectObject(object.id);
  };
  return (
    <CardView
      face={objectFace(card, selected)}
      box={box}
      label={label}
      onChoose={choose}
      onReach={() => onReach(card.id)}
    />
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
