import { ATTRIBUTE_KINDS } from "../../../core/model/attributeKinds";
import type { AttributeKind } from "../../../core/model/classes";
import type { FaceRow } from "../../cards/face";
import { CARD } from "../../cards/metrics";
import { PALETTE } from "../../figure/palette";
import type { Box, Point } from "../../layout/geometry";
import type { OrderKind } from "../../layout/marks";
import { rect, text } from "../elements";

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
export function highlight(box: Box, stops: readonly OrderKind[]): string {
  const bars = stops.map((kind) => {
    const x = kind === "c3" ? box.x + box.width - STOP_BAR : box.x;
    return rect({ ...box, x, width: STOP_BAR }, { fill: PALETTE[kind] });
  });
  return rect(box, { fill: PALETTE[`${stops.at(-1) ?? "accent"}Soft`] }) + bars.join("");
}

function glyph(kind: AttributeKind, { x, y }: Point): string {
  const fill = glyphColour(kind);
  return (
    rect({ x, y: y - GLYPH.height / 2, ...GLYPH }, { rx: 4, fill, "fill-opacity": 0.11 }) +
    text(
      ATTRIBUTE_KINDS[kind].glyph,
      { x: x + GLYPH.width / 2, y },
      { "font-size": GLYPH.size, "font-weight": 600, "text-anchor": "middle", fill },
    )
  );
}

export function attributeRow({ kind, label, detail, isChosen }: FaceRow, box: Box): string {
  const [x, y] = [box.x + CARD.sidePadding, box.y + box.height / 2];
  const words = text(
    label,
    { x: x + (kind ? CARD.glyphWidth : 0), y },
    { "font-size": CARD.rowSize, "font-weight": isChosen ? 600 : undefined },
    { content: detail, fill: PALETTE.textQuiet },
  );
  return kind ? glyph(kind, { x, y }) + words : words;
}

/** A remark in the place of a row, such as "+3 more". */
export function remarkRow(remark: string, box: Box, indent = 0): string {
  const at = { x: box.x + CARD.sidePadding + indent, y: box.y + box.height / 2 };
  return text(remark, at, { "font-size": CARD.noteSize, fill: PALETTE.textQuiet });
}
