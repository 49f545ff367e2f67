import { classCount } from "../../core/model/counts";
import type { Family, Overview } from "../../core/queries/graph/families";
import { textWidth } from "../cards/text";
import { PALETTE } from "../figure/palette";
import { sketchPaths, sketchTree } from "../layout/sketch";
import { CARD_RADIUS } from "./cards/frame";
import { placed, svgDocument, type Picture } from "./document";
import { element, rect, text } from "./elements";

const TILE = { leastWidth: 220, height: 148, padding: 14, gap: 14 };
const LINES = { name: 24, place: 43, sketch: 58, count: 128 };
const SKETCH_HEIGHT = 52;
const NAME = { "font-size": 15, "font-weight": 600 };
const NOTE = { "font-size": 12, fill: PALETTE.textQuiet };
const MARGIN = 32;
const ASPECT = 16 / 9;

interface Tile {
  name: string;
  place: string;
  count: string;
  tree?: Family["tree"];
}

function tileOf({ head, tree, mixed }: Family): Tile {
  const place = head.origin === "unknown" ? "not found" : head.module;
  const count = classCount(tree.size) + (mixed > 0 ? `, ${mixed} multi-base` : "");
  return { name: head.label, place, count, tree };
}

function widthOf({ name, place, count }: Tile): number {
  const notes = [place, count].map((note) => textWidth(note, NOTE["font-size"]));
  const widest = Math.max(textWidth(name, NAME["font-size"]), ...notes);
  return Math.max(TILE.leastWidth, Math.ceil(widest) + 2 * TILE.padding);
}

function sketchMarkup(tree: Family["tree"], width: number): string {
  const { lines, dots } = sketchPaths(sketchTree(tree, { width, height: SKETCH_HEIGHT }));
  return placed(TILE.padding, LINES.sketch, [
    element("path", { d: lines, fill: "none", stroke: PALETTE.borderStrong }),
    element("path", {
      d: dots,
      stroke: PALETTE.accent,
      "stroke-width": 4,
      "stroke-linecap": "round",
    }),
  ]);
}

function tileMarkup({ name, place, count, tree }: Tile, width: number): string[] {
  const x = TILE.padding;
  const frame = { rx: CARD_RADIUS, fill: "none", stroke: PALETTE.borderStrong };
  return [
    rect({ x: 0, y: 0, width, height: TILE.height }, frame),
    text(name, { x, y: LINES.name }, NAME),
    text(place, { x, y: LINES.place }, NOTE),
    tree ? sketchMarkup(tree, width - 2 * x) : "",
    text(count, { x, y: LINES.count }, NOTE),
  ];
}

/** The families as tiles in rows. Each tile is as wide as its words need. */
export function overviewPicture({ families, loners }: Overview): Picture {
  const tiles = families.map(tileOf);
  if (loners.length > 0) {
    tiles.push({
      name: "No relatives",
      place: "no base and no subclass",
      count: classCount(loners.length),
    });
  }
  const length = tiles.reduce((sum, tile) => sum + widthOf(tile) + TILE.gap, 0);
  const room = Math.sqrt(length * (TILE.height + TILE.gap) * ASPECT);
  let [x, y, right] = [0, 0, 0];
  const markup = tiles.map((tile) => {
    const width = widthOf(tile);
    if (x > 0 && x + width / 2 > room) [x, y] = [0, y + TILE.height + TILE.gap];
    const group = placed(MARGIN + x, MARGIN + y, tileMarkup(tile, width));
    right = Math.max(right, x + width);
    x += width + TILE.gap;
    return group;
  });
  const size = { width: right + 2 * MARGIN, height: y + TILE.height + 2 * MARGIN };
  return svgDocument("Families of classes", size, markup);
}
