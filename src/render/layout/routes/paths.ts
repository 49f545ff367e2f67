import { consecutivePairs, type Point } from "../geometry";
import type { RoutedEdge } from "../graph";

const CORNER_RADIUS = 12;

function text({ x, y }: Point): string {
  return `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;
}

function startOf(points: readonly Point[]): string {
  return points[0] ? `M${text(points[0])}` : "";
}

/** SVG path data for an edge. Each curve stays within the box between its two points. */
export function edgePath({ points, sideways }: RoutedEdge): string {
  const curves = consecutivePairs(points).map(([a, b], index) => {
    const y = (a.y + b.y) / 2;
    const first = sideways && index === 0 ? { x: b.x, y: a.y } : { x: a.x, y };
    return `C${text(first)} ${text({ x: b.x, y })} ${text(b)}`;
  });
  return startOf(points) + curves.join("");
}

function towards(from: Point, to: Point): Point {
  const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(to.x - from.x, to.y - from.y));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** SVG path data for straight lines with rounded corners. */
export function roundedPath(points: readonly Point[]): string {
  const lines = consecutivePairs(points).map(([previous, corner], index) => {
    const next = points[index + 2];
    if (!next) return `L${text(corner)}`;
    return `L${text(towards(corner, previous))}Q${text(corner)} ${text(towards(corner, next))}`;
  });
  return startOf(points) + lines.join("");
}
