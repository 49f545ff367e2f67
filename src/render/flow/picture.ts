import { textWidth, truncate, wrap } from "../cards/text";
import { PALETTE } from "../figure/palette";
import { placed, svgDocument, type Picture } from "../svg/document";
import { element, rect, text } from "../svg/elements";
import { busyLanes, lineTags, notedDoubts, type FlowLine } from "./lines";
import { whereIs, type FlowOutline } from "./outline";

const MARGIN = 20;
const ROW = 22;
const INDENT = 14;
const LANE = 30;
const GAP = 10;
const SIZE = 12;
const LONGEST_TEXT = 420;
const NARROWEST_NOTES = 480;
/** The lanes' names lean, so that each needs no more than its lane's width. */
const LEAN = 50;
const DASHES = "4 3";
const TAG_COLOURS = { plain: PALETTE.accent, doubt: PALETTE.warning, error: PALETTE.error };

interface Word {
  content: string;
  fill: string;
  weight?: number;
}

function wordsOf(line: FlowLine, noted: readonly number[]): Word[] {
  const { kind, lead, name, definition } = line.node;
  const quiet = (content = ""): Word => ({ content, fill: PALETTE.textQuiet });
  const words: Word[] = [
    kind === "step"
      ? { content: lead + name, fill: PALETTE.text, weight: 600 }
      : quiet(lead + name),
    quiet(definition?.owner.label),
    ...lineTags(line, noted).map((tag) => ({ content: tag.text, fill: TAG_COLOURS[tag.tone] })),
    quiet(definition ? `(${whereIs(definition)})` : ""),
  ];
  return words
    .filter(({ content }) => content)
    .map((word) => ({ ...word, content: truncate(word.content, LONGEST_TEXT, SIZE) }));
}

function laneX(lane: number): number {
  return (lane + 0.5) * LANE;
}

function move({ node: { kind, lane, doubts }, from }: FlowLine, y: number): string[] {
  if (lane === null) return [];
  const x = laneX(lane);
  if (kind === "skipped")
    return [element("path", { d: `M${x - 4} ${y - 4}l8 8m0-8l-8 8`, stroke: PALETTE.warning })];
  const isSure = doubts.length === 0;
  const stroke = isSure ? PALETTE.accent : PALETTE.warning;
  const dot = element("circle", { cx: x, cy: y, r: 4, stroke, fill: isSure ? stroke : "#fff" });
  if (from === null || from === lane) return [dot];
  const way = Math.sign(lane - from);
  const tip = x - 5 * way;
  const dashes = isSure ? undefined : DASHES;
  return [
    element("path", { d: `M${laneX(from)} ${y}H${tip}`, stroke, "stroke-dasharray": dashes }),
    element("path", { d: `M${tip} ${y}l${-7 * way} -3.5v7z`, fill: stroke }),
    dot,
  ];
}

/** The lanes on the left, and the tree beside them, row for row. */
export function flowPicture(outline: FlowOutline, lines: readonly FlowLine[]): Picture {
  const noted = notedDoubts(lines);
  const style = { "font-size": SIZE };
  const names = outline.lanes.map(
    ({ label }, lane) => `${lane + 1} ${truncate(label, LONGEST_TEXT, SIZE)}`,
  );
  const radians = (LEAN * Math.PI) / 180;
  const lengths = names.map((name) => textWidth(name, SIZE));
  const top = 2 * ROW + Math.max(...lengths) * Math.sin(radians);
  const bottom = top + lines.length * ROW;
  const lanes = names.flatMap((name, lane) => [
    element(
      "g",
      { transform: `translate(${laneX(lane)} ${Math.round(top - 6)}) rotate(-${LEAN})` },
      text(name, { x: 0, y: 0 }, style),
    ),
    rect(
      { x: laneX(lane) - 0.5, y: top, width: 1, height: bottom - top },
      { fill: PALETTE.border },
    ),
  ]);

  let width = Math.max(
    textWidth(outline.title, SIZE + 2),
    noted.length > 0 ? NARROWEST_NOTES : 0,
    ...lengths.map((length, lane) => laneX(lane) + length * Math.cos(radians)),
  );
  const rows = lines.flatMap((line, index) => {
    const y = top + (index + 0.5) * ROW;
    const bars = busyLanes(line).map((lane) =>
      rect(
        { x: laneX(lane) - 2, y: y - ROW, width: 4, height: ROW },
        { fill: PALETTE.borderStrong },
      ),
    );
    let x = names.length * LANE + GAP + line.ancestors.length * INDENT;
    const words = wordsOf(line, noted).map(({ content, fill, weight }) => {
      const markup = text(content, { x, y }, { ...style, fill, "font-weight": weight });
      x += textWidth(content, SIZE) + GAP;
      return markup;
    });
    width = Math.max(width, x - GAP);
    return [...bars, ...words];
  });
  const moves = lines.flatMap((line, index) => move(line, top + (index + 0.5) * ROW));
  const notes = noted
    .flatMap((doubt, index) => wrap(`Doubt ${index + 1}: ${outline.reasons[doubt]}`, width, SIZE))
    .map((note, index) =>
      text(note, { x: 0, y: bottom + (index + 1) * ROW }, { ...style, fill: PALETTE.warning }),
    );

  const title = text(outline.title, { x: 0, y: 6 }, { "font-size": SIZE + 2, "font-weight": 600 });
  const size = {
    width: Math.ceil(width + 2 * MARGIN),
    height: Math.ceil(bottom + notes.length * ROW + 2 * MARGIN),
  };
  return svgDocument(outline.title, size, [
    placed(MARGIN, MARGIN, [title, ...lanes, ...rows, ...moves, ...notes]),
  ]);
}
