import { mergedMarks, type Spotlight } from "../../core/model/spotlight";
import { PALETTE } from "../figure/palette";
import type { Box } from "../layout/geometry";
import type { Layout } from "../layout/graph";
import { HOP_ARROW, MARK_LABEL, markLabelBox } from "../layout/marks";
import { CARD_RADIUS } from "./cards/frame";
import { element, rect, text } from "./elements";
import { marker } from "./lines";

const COLOURS = {
  active: PALETTE.accent,
  done: PALETTE.c3,
  blocked: PALETTE.error,
  quiet: PALETTE.textQuiet,
};

export const SPOTLIGHT_MARKER = marker("spotlight-end", { d: HOP_ARROW, fill: PALETTE.accent });

export function spotlightArrow(d: string, isDashed = false): string {
  return element("path", {
    d,
    fill: "none",
    stroke: PALETTE.accent,
    "stroke-width": 2,
    "stroke-dasharray": isDashed ? "5 5" : undefined,
    "marker-end": "url(#spotlight-end)",
  });
}

/** The outline and the label of each marked card, and the room that the label takes. */
export function spotlightMarks(
  spotlight: Spotlight,
  layout: Layout,
): { markup: string; box: Box }[] {
  return mergedMarks(spotlight).flatMap((mark) => {
    const card = layout.boxes.get(mark.id);
    if (!card) return [];
    const [colour, box] = [COLOURS[mark.tone], markLabelBox(mark.label, card)];
    const outline = rect(card, {
      rx: CARD_RADIUS,
      fill: "none",
      stroke: colour,
      "stroke-width": 2,
    });
    const start = { x: box.x + MARK_LABEL.padding, y: box.y + box.height / 2 };
    const label =
      rect(box, { rx: MARK_LABEL.height / 2, fill: colour }) +
      text(mark.label, start, {
        "font-size": MARK_LABEL.size,
        "font-weight": 600,
        fill: PALETTE.surface,
      });
    return { markup: (mark.tone === "quiet" ? "" : outline) + (mark.label ? label : ""), box };
  });
}
