import type { DOMAttributes, SyntheticEvent } from "react";

function hideFromGraph(event: SyntheticEvent): void {
  event.stopPropagation();
}

/** Leaves the wheel and one finger to the page around a frame. A pinch, or Ctrl, still zooms. */
export const LEAVES_SCROLL_TO_PAGE: DOMAttributes<HTMLElement> = {
  onWheelCapture: (event) => {
    if (!event.ctrlKey && !event.metaKey) hideFromGraph(event);
  },
  onTouchMoveCapture: (event) => {
    if (event.touches.length < 2) hideFromGraph(event);
  },
};
