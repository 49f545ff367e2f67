/** A card's measurements in pixels, for everything that draws one. */
export const CARD = {
  headerHeight: 36,
  titleLineHeight: 17,
  rowHeight: 22,
  noteLineHeight: 16,
  /** Above and below the rows, and the note. */
  sectionPadding: 5,
  sidePadding: 10,
  glyphWidth: 26,
  /** For the status or the fold control in the header. */
  iconWidth: 18,
  titleSize: 15,
  rowSize: 13,
  noteSize: 13,
} as const;

export type CardMetrics = Record<keyof typeof CARD, number>;

/** For a card that holds little but its name. */
export const COMPACT_CARD: CardMetrics = {
  ...CARD,
  headerHeight: 28,
  titleLineHeight: 16,
  titleSize: 14,
};

export function metricsOf({ isCompact }: { isCompact: boolean }): CardMetrics {
  return isCompact ? COMPACT_CARD : CARD;
}

/** No type in the graph is under 13 px, so none is under 11 px at this scale. */
export const READABLE_SCALE = 0.85;

/** A part of a card, measured from the card's top. One with no lines has no height. */
export interface Section {
  top: number;
  height: number;
}

export interface Sections {
  header: Section;
  note: Section;
  body: Section;
  /** Of the whole card. */
  height: number;
}

/** Stacks a card's parts, given the number of lines in each. */
export function sectionsOf(
  lines: { header: number; note: number; body: number },
  { headerHeight, titleLineHeight }: CardMetrics = CARD,
): Sections {
  const below = (above: Section, count: number, lineHeight: number): Section => ({
    top: above.top + above.height,
    height: count === 0 ? 0 : count * lineHeight + 2 * CARD.sectionPadding,
  });
  const header = { top: 0, height: headerHeight + (lines.header - 1) * titleLineHeight };
  const note = below(header, lines.note, CARD.noteLineHeight);
  const body = below(note, lines.body, CARD.rowHeight);
  return { header, note, body, height: body.top + body.height };
}
