import { classOf } from "../../core/model/classes";
import { ownAttribute } from "../../core/queries/lookup/owners";
import { CARD, revealRow, type Card, type CardStatus } from "../cards/classCard";
import { oneLine } from "../figure/characters";
import type { DrawnOrder } from "../figure/drawnOrders";
import type { PlacedFigure } from "../figure/figure";
import { lookOf } from "../figure/looks";
import { PALETTE } from "../figure/palette";
import type { Box, Point } from "../layout/geometry";
import { entry } from "../layout/graph";
import { element, text, tooltip } from "./elements";
import { divider, frame } from "./frame";
import { attributeRow, highlight, remarkRow, rowBox } from "./rows";

const STATUS_COLOURS: Record<CardStatus, string> = {
  sound: PALETTE.textQuiet,
  unknown: PALETTE.textQuiet,
  uncertain: PALETTE.warning,
  failed: PALETTE.error,
};

/** Both are 14 pixels wide, around the origin. */
const WARNING_SIGN = "M0 -5.5L6.2 5H-6.2ZM0 -1.5V1M0 3v0.01";
const QUESTION_SIGN =
  "M-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0M-1.7 -1.6a1.7 1.7 0 1 1 2.5 1.5Q0 0.3 0 1M0 3v0.01";
const SIGN_RADIUS = 7;

function statusSign(status: CardStatus, { x, y }: Point): string {
  return element("path", {
    d: status === "failed" ? WARNING_SIGN : QUESTION_SIGN,
    transform: `translate(${x + SIGN_RADIUS} ${y})`,
    fill: "none",
    stroke: STATUS_COLOURS[status],
    "stroke-width": 1.2,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
}

function header({ title, status, origin, isAbstract }: Card, box: Box): string {
  const left = box.x + CARD.sidePadding;
  const x = left + (status === "sound" ? 0 : CARD.iconWidth);
  const lines = title.map((line, index) =>
    text(
      line,
      { x, y: box.y + CARD.headerHeight / 2 + index * CARD.titleLineHeight },
      {
        "font-size": CARD.titleSize,
        "font-style": isAbstract ? "italic" : undefined,
        ...(origin === "source" ? { "font-weight": 600 } : { fill: PALETTE.textQuiet }),
      },
    ),
  );
  const middle = { x: left, y: box.y + box.height / 2 };
  return (status === "sound" ? "" : statusSign(status, middle)) + lines.join("");
}

function note({ note: lines, status }: Card, box: Box, top: number): string {
  if (lines.length === 0) return "";
  const style = { "font-size": CARD.noteSize, fill: STATUS_COLOURS[status] };
  const texts = lines.map((line, index) => {
    const y = top + CARD.sectionPadding + (index + 0.5) * CARD.noteLineHeight;
    return text(line, { x: box.x + CARD.sidePadding, y }, style);
  });
  return divider(box, top) + texts.join("");
}

function body(card: Card, box: Box, chosen: string | undefined, stops: DrawnOrder[]): string {
  const { rows, fold, hiddenCount } = card;
  if (rows.length === 0) return "";
  const count = rows.length + Number(fold === "footer");
  const top = box.y + box.height - count * CARD.rowHeight - 2 * CARD.sectionPadding;
  const drawn = rows.map((row, index) => {
    const [strip, isChosen] = [rowBox(box, top, index), row.name === chosen];
    return (isChosen ? highlight(strip, stops) : "") + attributeRow(row, strip, isChosen);
  });
  const more = hiddenCount > 0 ? `+${hiddenCount} more` : "";
  const footer = remarkRow(more, rowBox(box, top, rows.length), CARD.glyphWidth);
  return divider(box, top) + drawn.join("") + footer;
}

export function classCard(card: Card, figure: PlacedFigure, orders: readonly DrawnOrder[]): string {
  const { classes, layout, selected, attribute } = figure;
  const info = classOf(classes, card.id);
  const box = entry(layout.boxes, card.id);
  const isSelected = card.id === selected?.id;
  const isSearched = attribute !== null && selected?.depthFirst.includes(card.id);
  const own = isSearched ? ownAttribute(info, attribute) : undefined;
  const stops = orders.filter(({ stop }) => stop?.owner.id === card.id);
  const headerHeight = CARD.headerHeight + (card.title.length - 1) * CARD.titleLineHeight;
  return element(
    "g",
    { class: "card" },
    // The name in full, as the title may be split or cut.
    tooltip([card.name, oneLine(card.reason), oneLine(info.doc ?? "")].filter(Boolean).join(" — ")),
    frame(box, lookOf(card, isSelected), { headerHeight, isSelected }),
    header(card, { ...box, height: headerHeight }),
    note(card, box, box.y + headerHeight),
    body(own ? revealRow(card, own) : card, box, own?.name, stops),
  );
}
