import type { CardStatus } from "../../cards/classCard";
import type { CardFace } from "../../cards/face";
import { CARD, metricsOf } from "../../cards/metrics";
import { lookOf, LOOKS } from "../../figure/looks";
import { PALETTE } from "../../figure/palette";
import { centreX, type Box, type Point } from "../../layout/geometry";
import { UNKNOWN_PART } from "../../layout/links";
import { element, text, tooltip, type TextStyle } from "../elements";
import { divider, frame } from "./frame";
import { attributeRow, highlight, remarkRow, rowBox } from "./rows";

const OBJECT_RADIUS = 18;
const OBJECT_TITLE: TextStyle = {
  "font-size": CARD.rowSize,
  "font-weight": 600,
  "text-anchor": "middle",
  "text-decoration": "underline",
};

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

function classTitle(face: CardFace): TextStyle {
  const { origin, isAbstract } = face;
  return {
    "font-size": metricsOf(face).titleSize,
    "font-style": isAbstract ? "italic" : undefined,
    ...(origin === "source" ? { "font-weight": 600 } : { fill: PALETTE.textQuiet }),
  };
}

function header(face: CardFace, box: Box): string {
  const { title, status, origin, sections } = face;
  const left = box.x + CARD.sidePadding;
  const [x, style] =
    origin === "object"
      ? [centreX(box), OBJECT_TITLE]
      : [left + (status === "sound" ? 0 : CARD.iconWidth), classTitle(face)];
  const { headerHeight, titleLineHeight } = metricsOf(face);
  const lines = title.lines.map((line, index) => {
    const y = box.y + headerHeight / 2 + index * titleLineHeight;
    const content = index === title.lines.length - 1 ? title.detail : "";
    return text(line, { x, y }, style, { content, fill: PALETTE.textQuiet });
  });
  const middle = { x: left, y: box.y + sections.header.height / 2 };
  return (status === "sound" ? "" : statusSign(status, middle)) + lines.join("");
}

function note({ note: lines, status, sections }: CardFace, box: Box): string {
  if (sections.note.height === 0) return "";
  const top = box.y + sections.note.top;
  const style = { "font-size": CARD.noteSize, fill: STATUS_COLOURS[status] };
  const texts = lines.map((line, index) => {
    const y = top + CARD.sectionPadding + (index + 0.5) * CARD.noteLineHeight;
    return text(line, { x: box.x + CARD.sidePadding, y }, style);
  });
  return divider(box, top) + texts.join("");
}

function body({ rows, fold, remark, stops, sections }: CardFace, box: Box): string {
  if (sections.body.height === 0) return "";
  const top = box.y + sections.body.top;
  const drawn = rows.map((row, index) => {
    const strip = rowBox(box, top, index);
    return (row.isChosen ? highlight(strip, stops) : "") + attributeRow(row, strip);
  });
  const last = rowBox(box, top, rows.length);
  return [
    divider(box, top),
    ...drawn,
    // A picture has no controls, so it only tells of what is folded away.
    fold?.isFolded ? remarkRow(fold.label, last, CARD.glyphWidth) : "",
    remark ? remarkRow(remark.text, last) : "",
  ].join("");
}

export function cardMarkup(face: CardFace, box: Box): string {
  const { origin, isSelected, sections, about } = face;
  const radius = origin === "object" ? OBJECT_RADIUS : undefined;
  const headerHeight = sections.header.height;
  return element(
    "g",
    { class: origin === "object" ? "object" : "card" },
    tooltip(about.join(" — ")),
    frame(box, lookOf(face, isSelected), { radius, headerHeight, isSelected }),
    header(face, box),
    note(face, box),
    body(face, box),
  );
}

export function unknownPart(box: Box): string {
  const at = { x: centreX(box), y: box.y + box.height / 2 };
  const style = { "font-size": CARD.noteSize, "text-anchor": "middle", fill: PALETTE.textQuiet };
  return frame(box, LOOKS.unknown) + text(UNKNOWN_PART.text, at, style);
}
