import { CARD } from "../cards/classCard";
import type { ObjectCard } from "../cards/objectCard";
import { LOOKS } from "../figure/looks";
import { PALETTE } from "../figure/palette";
import { centreX, type Box } from "../layout/geometry";
import { UNKNOWN_PART } from "../layout/links";
import { element, text } from "./elements";
import { divider, frame } from "./frame";
import { remarkRow, rowBox } from "./rows";

const OBJECT_RADIUS = 18;

export function objectCard({ title, rows, note }: ObjectCard, box: Box): string {
  const top = box.y + CARD.headerHeight;
  const style = { "font-size": CARD.rowSize };
  const lines = rows.map(({ label, detail }, index) => {
    const { x, y, height } = rowBox(box, top, index);
    const at = { x: x + CARD.sidePadding, y: y + height / 2 };
    return text(label, at, style, { content: detail, fill: PALETTE.textQuiet });
  });
  return element(
    "g",
    { class: "object" },
    frame(box, LOOKS.object, { radius: OBJECT_RADIUS }),
    text(
      title.label,
      { x: centreX(box), y: box.y + CARD.headerHeight / 2 },
      { ...style, "font-weight": 600, "text-anchor": "middle", "text-decoration": "underline" },
      { content: title.detail, fill: PALETTE.textQuiet },
    ),
    rows.length > 0 || note ? divider(box, top) : "",
    ...lines,
    remarkRow(note, rowBox(box, top, rows.length)),
  );
}

export function unknownPart(box: Box): string {
  const at = { x: centreX(box), y: box.y + box.height / 2 };
  const style = { "font-size": CARD.noteSize, "text-anchor": "middle", fill: PALETTE.textQuiet };
  return frame(box, LOOKS.unknown) + text(UNKNOWN_PART.text, at, style);
}
