import { ATTRIBUTE_KINDS } from "../../core/model/attributeKinds";
import type { AttributeKind } from "../../core/model/classes";
import { CARD, type CardRow } from "../cards/classCard";
import type { DrawnOrder } from "../figure/drawnOrders";
import { PALETTE } from "../figure/palette";
import type { Box } from "../layout/geometry";
import { rect, text } from "./elements";

const GLYPH = { width: 20, height: 17, size: 12 };
const STOP_BAR = 4;

function glyphColour(kind: AttributeKind): string {
  if (kind.endsWith("method")) return PALETTE.purple;
  if (kind === "property" || kind === "descriptor") return PALETTE.green;
  return kind === "instance" || kind === "annotation" ? PALETTE.textQuiet : PALETTE.blue;
}

/** The strip of a card for its row `index`, in a section that starts at `top`. */
export function rowBox({ x, width }: Box, top: number, index: number): Box {
  const y = top + CARD.sectionPadding + index * CARD.rowHeight;
  return { x, y, width, height: CARD.rowHeight };
}

/** Marks the selected attribute, with a bar on the side of each order that stops at it. */
export function highlight(box: Box, stops: readonly DrawnOrder[]): string {
  const last = stops.at(-1);
  const bars = stops.map(({ kind }) => {
    const x = kind === "c3" ? box.x + box.width - STOP_BAR : box.x;
    return rect({ ...box, x, width: STOP_BAR }, { fill: PALETTE[kind] });
  });
  return rect(box, { fill: PALETTE[`${last?.kind ?? "accent"}Soft`] }) + bars.join("");
}

export function attributeRow(
  { kind, label, detail }: CardRow,
  box: Box,
  isChosen: boolean,
): string {
  const [x, y] = [box.x + CARD.sidePadding, box.y + box.height / 2];
  const fill = glyphColour(kind);
  return [
    rect({ x, y: y - GLYPH.height / 2, ...GLYPH }, { rx: 4, fill, "fill-opacity": 0.11 }),
    text(
      ATTRIBUTE_KINDS[kind].glyph,
      { x: x + GLYPH.width / 2, y },
      { "font-size": GLYPH.size, "font-weight": 600, "text-anchor": "middle", fill },
    ),
    text(
      label,
      { x: x + CARD.glyphWidth, y },
      { "font-size": CARD.rowSize, "font-weight": isChosen ? 600 : undefined },
      { content: detail, fill: PALETTE.textQuiet },
    ),
  ].join("");
}

/** A remark in the place of a row, such as "+3 more". */
export function remarkRow(remark: string, box: Box, indent = 0): string {
  const at = { x: box.x + CARD.sidePadding + indent, y: box.y + box.height / 2 };
  return text(remark, at, { "font-size": CARD.noteSize, fill: PALETTE.textQuiet });
}
