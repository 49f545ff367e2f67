import type { Spotlight } from "../../core/model/spotlight";
import { textWidth } from "../cards/text";
import type { DrawnOrder } from "../figure/drawnOrders";
import type { LineKind } from "../figure/looks";
import { PALETTE } from "../figure/palette";
import type { Size } from "../layout/geometry";
import type { Layout } from "../layout/graph";
import { LINK_NAMES, linkPath, ORDER_NAMES } from "../layout/marks";
import { element, rect, text } from "./elements";
import { line } from "./lines";
import { hopLine, ORDER_STYLES } from "./orders";
import { spotlightArrow } from "./spotlight";

const TEXT_SIZE = 12;
const ROW_HEIGHT = 22;
const SAMPLE_WIDTH = 32;
const SWATCH = { x: 0, y: -5.5, width: 11, height: 11 };
const GAP = { sample: 6, keys: 20 };
/** Under a narrow graph, the legend may still be this wide. */
const LEAST_ROOM = 420;

interface Key {
  /** Markup that starts at the origin, and is `width` wide. */
  sample: string;
  width: number;
  meaning: string;
  colour?: string;
}

const LINE_NAMES: [LineKind, string][] = [
  ["base", "Inherits"],
  ["metaclass", "Metaclass"],
  ...LINK_NAMES,
];

/** The kinds of line that a layout has, each with its name. */
export function linesIn({ edges, links = [] }: Layout): [LineKind, string][] {
  const kinds = new Set([...edges, ...links].map(({ kind }) => kind));
  return LINE_NAMES.filter(([kind]) => kinds.has(kind));
}

function lineKey([kind, meaning]: [LineKind, string]): Key {
  const points = [0, SAMPLE_WIDTH].map((x) => ({ x, y: 0 }));
  const path = kind === "instance" ? linkPath({ kind, points }) : `M0 0H${SAMPLE_WIDTH}`;
  return { sample: line(kind, path), width: SAMPLE_WIDTH, meaning };
}

function orderKey({ kind, hops, stop }: DrawnOrder, isSure: boolean): Key {
  const swatch = rect(SWATCH, { rx: ORDER_STYLES[kind].radius / 2, fill: PALETTE[kind] });
  const end = stop ? ` ${isSure ? "stops" : "may stop"} at ${stop.owner.label}` : "";
  const meaning = ORDER_NAMES[kind] + end;
  if (hops.length === 0) return { sample: swatch, width: SWATCH.width, meaning };
  const sample = swatch + hopLine(kind, `M${SWATCH.width + 5} 0H${SAMPLE_WIDTH + 1}`);
  return { sample, width: SAMPLE_WIDTH + 2, meaning };
}

function spotlightKeys({ legend: words, arrows }: Spotlight): Key[] {
  if (!words) return [];
  const arrowKey = (meaning: string | undefined, isDashed: boolean): Key[] =>
    meaning && arrows.some(({ dashed = false }) => dashed === isDashed)
      ? [{ sample: spotlightArrow(`M0 0H${SAMPLE_WIDTH}`, isDashed), width: SAMPLE_WIDTH, meaning }]
      : [];
  const title = { sample: "", width: 0, meaning: words.title, colour: PALETTE.text };
  return [title, ...arrowKey(words.solid, false), ...arrowKey(words.dashed, true)];
}

const DOUBT_KEY: Key = { sample: "", width: 0, meaning: "not certain", colour: PALETTE.warning };

/** Its keys fill rows from the origin, to about the width `room`. */
export function legend(
  layout: Layout,
  orders: readonly DrawnOrder[],
  certain: boolean,
  room: number,
  spotlight?: Spotlight | null,
): Size & { markup: string[] } {
  const keys = [
    ...linesIn(layout).map(lineKey),
    ...orders.map((order) => orderKey(order, certain)),
  ];
  if (spotlight) keys.push(...spotlightKeys(spotlight));
  if (!certain) keys.push(DOUBT_KEY);
  const size = { width: 0, height: 0 };
  let x = Infinity;
  const markup = keys.map(({ sample, width, meaning, colour = PALETTE.textQuiet }) => {
    const whole = width + GAP.sample + textWidth(meaning, TEXT_SIZE);
    if (x + whole > Math.max(room, LEAST_ROOM)) [x, size.height] = [0, size.height + ROW_HEIGHT];
    const transform = `translate(${Math.round(x)} ${size.height - ROW_HEIGHT / 2})`;
    size.width = Math.max(size.width, x + whole);
    x += whole + GAP.keys;
    const style = { "font-size": TEXT_SIZE, fill: colour };
    return element(
      "g",
      { transform },
      sample,
      text(meaning, { x: width + GAP.sample, y: 0 }, style),
    );
  });
  return { ...size, markup };
}
