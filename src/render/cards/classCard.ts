import { shownKind } from "../../core/model/attributeKinds";
import {
  isCertain,
  type Attribute,
  type AttributeKind,
  type ClassInfo,
} from "../../core/model/classes";
import { describeDoubts } from "../../core/model/doubts";
import type { PythonVersion } from "../../core/model/source";
import type { GraphNode } from "../layout/graph";
import { CARD, metricsOf, sectionsOf, type Sections } from "./metrics";
import { breakUp, splitName, textWidth, truncate, wrap } from "./text";

const WIDTH = { failed: 248, most: 360, unfolded: 280, step: 8 };
const NOT_FOUND = "not found";

export type CardStatus = "sound" | "failed" | "uncertain" | "unknown";

export interface CardRow {
  /** The runtime name. */
  name: string;
  kind: AttributeKind;
  /** The name and what follows it, both cut to fit. */
  label: string;
  detail: string;
}

export interface Card extends GraphNode {
  name: string;
  /** The whole name, on as many lines as it needs. */
  title: string[];
  origin: ClassInfo["origin"];
  status: CardStatus;
  /** It has abstract methods left, so it cannot be instantiated. */
  isAbstract: boolean;
  isCompact: boolean;
  /** The reason for the status, in full. */
  reason: string;
  /** The lines under the title: why it fails, or else what sort of class it is. */
  note: string[];
  rows: CardRow[];
  /** Where the control that folds and unfolds the rows is, if there are any to fold. */
  fold: "header" | "footer" | null;
  hiddenCount: number;
  sections: Sections;
}

/** How much a folded card shows. */
export interface CardDetail {
  rows: number;
  /** The most that its rows may widen it to. */
  width: number;
  leastWidth: number;
  /** A name with more characters than this takes two lines. */
  titleLength: number;
}

/** From the most that a card shows to the least. The last two suit a low room and a narrow one. */
export const DETAILS = {
  full: { rows: 7, width: 208, leastWidth: 144, titleLength: 24 },
  brief: { rows: 4, width: 152, leastWidth: 96, titleLength: 16 },
  low: { rows: 0, width: 0, leastWidth: 72, titleLength: 34 },
  narrow: { rows: 0, width: 0, leastWidth: 72, titleLength: 11 },
} satisfies Record<string, CardDetail>;

export type DetailName = keyof typeof DETAILS;

/** The details that are worth trying for so many cards, the richest first. */
export function detailsFor(cardCount: number): [DetailName, ...DetailName[]] {
  if (cardCount <= 6) return ["full", "brief", "low", "narrow"];
  if (cardCount <= 16) return ["brief", "low", "narrow"];
  return cardCount <= 60 ? ["low", "narrow"] : ["low"];
}

function statusOf(info: ClassInfo): Pick<Card, "status" | "reason"> {
  if (info.error) return { status: "failed", reason: info.error.message };
  const reason = describeDoubts(info.doubts);
  if (info.origin === "unknown") return { status: "unknown", reason };
  return { status: isCertain(info) ? "sound" : "uncertain", reason };
}

export function detailOf({ kind, signature, value, annotation }: Attribute): string {
  if (signature && kind !== "property") return "()";
  if (value) return ` = ${value}`;
  return annotation ? `: ${annotation}` : "";
}

function rowOf(attribute: Attribute, cardWidth: number): CardRow {
  const room = cardWidth - 2 * CARD.sidePadding - CARD.glyphWidth;
  const label = truncate(attribute.writtenName ?? attribute.name, room, CARD.rowSize);
  const detail = truncate(detailOf(attribute), room - textWidth(label, CARD.rowSize), CARD.rowSize);
  const saysNothing = /^[ =:(]*…$/.test(detail);
  return {
    name: attribute.name,
    kind: shownKind(attribute),
    label,
    detail: saysNothing ? "" : detail,
  };
}

function rowWidth(attribute: Attribute, detail: string): number {
  const text = (attribute.writtenName ?? attribute.name) + detail;
  return 2 * CARD.sidePadding + CARD.glyphWidth + textWidth(text, CARD.rowSize);
}

function foldOf(count: number, limit: number): Card["fold"] {
  if (limit === 0) return count > 0 ? "header" : null;
  // "+1 more" would take the room of the row that it hides.
  return count > limit + 1 ? "footer" : null;
}

/** A folded library card names only its package, and not even that in a crowded graph. */
function captionOf(
  info: ClassInfo,
  detail: CardDetail,
  unfolded: boolean,
  python: PythonVersion,
): string {
  if (info.origin === "unknown")
    return [...new Set([info.qualifier ?? NOT_FOUND, NOT_FOUND])].join(", ");
  if (info.origin === "library") {
    if (unfolded) return info.module;
    return info.qualifier ?? (detail.rows > 0 ? info.module.replace(/\..*/, "") : "");
  }
  const style = `${info.classic ? "classic" : "new-style"}${isCertain(info) ? "" : "?"}`;
  return [info.qualifier, python === 2 && style].filter(Boolean).join(", ");
}

function noteOf(status: CardStatus, reason: string, caption: string, width: number): string[] {
  const room = width - 2 * CARD.sidePadding;
  const lines = caption ? [truncate(caption, room, CARD.noteSize)] : [];
  return status === "failed" ? [...lines, ...wrap(reason, room, CARD.noteSize)] : lines;
}

export function measureCard(
  info: ClassInfo,
  detail: CardDetail,
  unfolded: boolean,
  python: PythonVersion,
  isAbstract: boolean,
): Card {
  const mark = isAbstract && (info.origin === "source" || detail.rows > 0) ? "abstract" : "";
  const caption = [mark, captionOf(info, detail, unfolded, python)].filter(Boolean).join(", ");
  const { status, reason } = statusOf(info);
  const limit = info.origin === "source" ? detail.rows : 0;
  const fold = foldOf(info.attributes.length, limit);
  const shown = fold && !unfolded ? info.attributes.slice(0, limit) : info.attributes;

  const isCompact = detail.rows === 0;
  const metrics = metricsOf({ isCompact });
  const icons = Number(status !== "sound") + Number(fold === "header");
  const aroundTitle = 2 * CARD.sidePadding + icons * CARD.iconWidth;
  const title = splitName(info.name, detail.titleLength).flatMap((line) =>
    breakUp(line, WIDTH.most - aroundTitle, metrics.titleSize),
  );
  const needed = Math.max(
    status === "failed" ? WIDTH.failed : detail.leastWidth,
    Math.min(WIDTH.most, 2 * CARD.sidePadding + textWidth(caption, CARD.noteSize)),
    ...title.map((line) => aroundTitle + textWidth(line, metrics.titleSize)),
    // A row's name is kept whole for longer than what follows it.
    ...shown.map((row) => Math.min(WIDTH.most, rowWidth(row, ""))),
    ...shown.map((row) =>
      Math.min(unfolded ? WIDTH.unfolded : detail.width, rowWidth(row, detailOf(row))),
    ),
  );
  const width = Math.ceil(needed / WIDTH.step) * WIDTH.step;
  const note = noteOf(status, reason, info.error ? (info.qualifier ?? "") : caption, width);
  const sections = sectionsOf(
    {
      header: title.length,
      note: note.length,
      body: shown.length + Number(fold === "footer"),
    },
    metrics,
  );

  const { id, name, origin } = info;
  const rows = shown.map((attribute) => rowOf(attribute, width));
  const hiddenCount = info.attributes.length - shown.length;
  return {
    id,
    name,
    origin,
    title,
    status,
    isAbstract,
    isCompact,
    reason,
    note,
    rows,
    fold,
    hiddenCount,
    sections,
    width,
    height: sections.height,
  };
}

/** Shows a folded attribute in place of the last row, which keeps the card's size. */
export function revealRow(card: Card, attribute: Attribute): Card {
  if (card.rows.length === 0 || card.rows.some((row) => row.name === attribute.name)) return card;
  return { ...card, rows: card.rows.with(-1, rowOf(attribute, card.width)) };
}
