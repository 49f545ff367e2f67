import type { KeyboardEvent } from "react";
import type { ClassId } from "../../core/model/classes";
import { focusOn, select } from "../view/actions";
import { useView } from "../view/store";
import type { Camera } from "./camera/Camera";
import { neighbour, type Direction } from "./neighbour";
import type { Scene } from "./scene/useScene";

export const ZOOM_STEP = 1.35;
const PAN_STEP = 80;
const ARROWS: Partial<Record<string, Direction>> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
};

function cardOf({ target }: KeyboardEvent): ClassId | null {
  const card = target instanceof Element ? target.closest<HTMLElement>("[data-class]") : null;
  return card?.dataset.class ?? useView.getState().classId;
}

/** Arrows select, with Shift they pan, F focuses, and plus, minus and zero zoom. */
export function handleGraphKey(
  event: KeyboardEvent,
  scene: Scene,
  camera: Camera,
  onReach: (id: ClassId) => void,
): void {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const direction = ARROWS[key];
  const from = cardOf(event);
  if (key === "+" || key === "=") camera.zoomBy(ZOOM_STEP);
  else if (key === "-") camera.zoomBy(1 / ZOOM_STEP);
  else if (key === "0") camera.fit();
  else if (key === "f" && from !== null) focusOn(from);
  else if (!direction) return;
  else if (shiftKey) camera.panBy(-direction.x * PAN_STEP, -direction.y * PAN_STEP);
  else {
    const cards = scene.cards.map(({ id }) => id);
    const next = from === null ? cards[0] : neighbour(scene.layout, cards, from, direction);
    if (next !== undefined) {
      select(next, null, "graph");
      onReach(next);
    }
  }
  event.preventDefault();
}
