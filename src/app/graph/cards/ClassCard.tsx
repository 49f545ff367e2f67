import { dequal } from "dequal/lite";
import { memo, type ReactElement } from "react";
import type { ClassId } from "../../../core/model/classes";
import type { CardFace } from "../../../render/cards/face";
import type { Box } from "../../../render/layout/geometry";
import { focusOn, select } from "../../view/actions";
import { CardView } from "./CardView";

interface ClassCardProps {
  classId: ClassId;
  label: string;
  face: CardFace;
  box: Box;
  isTabStop: boolean;
  isReached: boolean;
  receded: boolean;
  onToggle: (id: ClassId) => void;
  onReach: (id: ClassId) => void;
}

function Card({ onToggle, onReach, ...shown }: ClassCardProps): ReactElement {
  const { classId } = shown;
  return (
    <CardView
      {...shown}
      onChoose={(attribute) => select(classId, attribute, "graph")}
      onOpen={() => focusOn(classId)}
      onToggle={() => onToggle(classId)}
      onReach={() => onReach(classId)}
    />
  );
}

/** Each analysis measures its cards anew, so they are compared by value. */
export const ClassCard = memo(Card, dequal);
