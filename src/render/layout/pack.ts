import { boundsOf, type Box, type Size } from "./geometry";

/** The skyline is kept in columns of this width. */
const COLUMN = 16;
const WIDTH_FACTORS = [0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.35, 1.5, 1.75, 2];

/** Puts each item in turn as high as it will go, and then as far left. */
function fillStrip<T extends Size>(items: readonly T[], width: number, gap: number): (T & Box)[] {
  const columnsOf = (length: number): number => Math.ceil((length + gap) / COLUMN);
  const skyline = Array.from({ length: columnsOf(width) }, () => 0);
  return items.map((item) => {
    const span = columnsOf(item.width);
    let best = { column: 0, y: Infinity };
    for (let column = 0; column + span <= skyline.length; column++) {
      if (skyline[column] === skyline[column - 1]) continue;
      const y = Math.max(...skyline.slice(column, column + span));
      if (y < best.y) best = { column, y };
    }
    skyline.fill(best.y + item.height + gap, best.column, best.column + span);
    return { ...item, x: best.column * COLUMN, y: best.y };
  });
}

/** Places the items so that they are as large as possible in a view of this width-to-height ratio. */
export function pack<T extends Size>(
  items: readonly T[],
  aspect: number,
  gap: number,
): (T & Box)[] {
  const area = items.reduce((sum, item) => sum + (item.width + gap) * (item.height + gap), 0);
  const widest = Math.max(...items.map((item) => item.width));
  const tallestFirst = items.toSorted((a, b) => b.height - a.height);
  const viewHeight = (boxes: Box[]): number => {
    const { width, height } = boundsOf(boxes);
    return Math.max(width / aspect, height);
  };
  return WIDTH_FACTORS.map((factor) => Math.max(widest, factor * Math.sqrt(area * aspect)))
    .flatMap((width) => [items, tallestFirst].map((order) => fillStrip(order, width, gap)))
    .reduce((best, next) => (viewHeight(next) < viewHeight(best) ? next : best));
}
