import { textWidth } from "../cards/text";
import { LINE_COLOURS, type LineKind } from "../figure/looks";
import { PALETTE } from "../figure/palette";
import type { Point } from "../layout/geometry";
import type { RoutedEdge, RoutedLink } from "../layout/graph";
import {
  BASE_ARROW,
  edgeLabelCentre,
  LINK_ENDS,
  linkPath,
  METACLASS_ARROW,
  OPEN_ARROW,
} from "../layout/marks";
import { edgePath } from "../layout/routes/paths";
import { element, rect, text, type Attributes } from "./elements";

const WEIGHT = 1.4;
const LABEL = { size: 13, height: 14, padding: 2 };
const UNKNOWN_BASE_DASHES = "6 4";
const MARKER_REACH = 16;

const ENDS: Record<LineKind, { start?: string; end?: string }> = {
  base: { end: BASE_ARROW },
  metaclass: { end: METACLASS_ARROW },
  ...LINK_ENDS,
};

const DASHES: Partial<Record<LineKind, string>> = {
  metaclass: "10 3 2 3",
  delegates: "8 4",
  virtual: "4 4",
  instance: "2 3",
};

export function marker(id: string, shape: Attributes): string {
  const size = 2 * MARKER_REACH;
  const viewBox = `${-MARKER_REACH} ${-MARKER_REACH} ${size} ${size}`;
  const frame = { viewBox, markerWidth: size, markerHeight: size, markerUnits: "userSpaceOnUse" };
  return element("marker", { id, ...frame, orient: "auto" }, element("path", shape));
}

function markFill(shape: string, colour: string): string {
  if (shape === BASE_ARROW) return PALETTE.surface;
  return shape.startsWith(OPEN_ARROW) ? "none" : colour;
}

export function lineMarkers(kind: LineKind): string[] {
  const stroke = LINE_COLOURS[kind];
  return Object.entries(ENDS[kind]).map(([end, d]) =>
    marker(`${kind}-${end}`, {
      d,
      transform: end === "start" ? "rotate(180)" : undefined,
      fill: markFill(d, stroke),
      stroke,
      "stroke-width": WEIGHT,
      "stroke-linejoin": "round",
    }),
  );
}

export function line(kind: LineKind, d: string, dashes = DASHES[kind]): string {
  return element("path", {
    d,
    fill: "none",
    stroke: LINE_COLOURS[kind],
    "stroke-width": WEIGHT,
    "stroke-dasharray": dashes,
    "marker-start": ENDS[kind].start && `url(#${kind}-start)`,
    "marker-end": ENDS[kind].end && `url(#${kind}-end)`,
  });
}

/** Text on a patch of the background, so that no line runs through it. */
function label(content: string, { x, y }: Point, style: Attributes): string {
  const width = textWidth(content, LABEL.size) + 2 * LABEL.padding;
  const patch = { x: x - LABEL.padding, y: y - LABEL.height / 2, width, height: LABEL.height };
  return (
    rect(patch, { rx: 3, fill: PALETTE.surface }) +
    text(content, { x, y }, { "font-size": LABEL.size, ...style })
  );
}

export function edgeLine(edge: RoutedEdge, toUnknown: boolean): string {
  if (edge.kind === "metaclass") return line("metaclass", edgePath(edge));
  return line("base", edgePath(edge), toUnknown ? UNKNOWN_BASE_DASHES : undefined);
}

export function edgeLabel(edge: RoutedEdge): string {
  const centre = edgeLabelCentre(edge);
  if (!centre || !edge.label) return "";
  const at = { ...centre, x: centre.x - textWidth(edge.label, LABEL.size) / 2 };
  return label(edge.label, at, { "font-weight": 600, fill: PALETTE.textQuiet });
}

export function linkLine(link: RoutedLink): string {
  return line(link.kind, linkPath(link));
}

export function linkLabel({ kind, label: content, labelBox: box }: RoutedLink): string {
  if (!content || !box) return "";
  return label(content, { x: box.x, y: box.y + box.height / 2 }, { fill: LINE_COLOURS[kind] });
}
