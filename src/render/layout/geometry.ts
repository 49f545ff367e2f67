export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point, Size {}

export function centreX(box: Box): number {
  return box.x + box.width / 2;
}

export function moved<T extends Point>(item: T, by: Point): T {
  return { ...item, x: item.x + by.x, y: item.y + by.y };
}

export function inflated({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** Boxes that only touch do not overlap. A box may be a line or a point. */
export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function boxBetween(a: Point, b: Point): Box {
  const width = Math.abs(a.x - b.x);
  const height = Math.abs(a.y - b.y);
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width, height };
}

export function boundsOf(boxes: readonly Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

export function consecutivePairs<T>(items: readonly T[]): [T, T][] {
  const pairs: [T, T][] = [];
  let previous: T | undefined;
  for (const item of items) {
    if (previous !== undefined) pairs.push([previous, item]);
    previous = item;
  }
  return pairs;
}

export function scaleToFit(content: Size, view: Size): number {
  return Math.min(view.width / content.width, view.height / content.height);
}

/** Drops the points at which a route does not turn. */
export function corners(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const last = kept[kept.length - 1];
    const before = kept.length > 1 ? kept[kept.length - 2] : undefined;
    const isUpright = before?.x === point.x && last?.x === point.x;
    if (isUpright || (before?.y === point.y && last?.y === point.y)) kept.pop();
    kept.push(point);
  }
  return kept;
}
