import { inflated, type Box, type Point, type Size } from "../geometry";

export const CELL = 8;
export const BLOCKED = 255;
/** Room for routes around the outermost cards, in cells. */
const MARGIN = 6;

/** What it costs a line to pass each point of a lattice over the picture. */
export class Grid {
  readonly columns: number;
  private readonly tolls: Uint8Array;

  constructor({ width, height }: Size) {
    this.columns = Math.ceil(width / CELL) + 2 * MARGIN + 1;
    const rows = Math.ceil(height / CELL) + 2 * MARGIN + 1;
    this.tolls = new Uint8Array(this.columns * rows);
    // A wall down the first column keeps a step from wrapping round to the next row.
    for (let row = 0; row < rows; row++) this.tolls[row * this.columns] = BLOCKED;
  }

  cellAt({ x, y }: Point): number {
    return (Math.round(y / CELL) + MARGIN) * this.columns + Math.round(x / CELL) + MARGIN;
  }

  pointOf(cell: number): Point {
    const [column, row] = [cell % this.columns, Math.floor(cell / this.columns)];
    return { x: (column - MARGIN) * CELL, y: (row - MARGIN) * CELL };
  }

  toll(cell: number): number {
    return this.tolls[cell] ?? BLOCKED;
  }

  /** The sum of the tolls in a box. */
  tollIn(box: Box): number {
    return this.cellsIn(box).reduce((sum, cell) => sum + this.toll(cell), 0);
  }

  /** Makes every point within `reach` of a box cost at least `toll`. */
  raise(box: Box, reach: number, toll: number): void {
    for (const cell of this.cellsIn(inflated(box, reach))) {
      this.tolls[cell] = Math.max(this.toll(cell), toll);
    }
  }

  private cellsIn({ x, y, width, height }: Box): number[] {
    const cells: number[] = [];
    const lefts = linesBetween(x, x + width);
    for (const top of linesBetween(y, y + height)) {
      for (const left of lefts) cells.push(this.cellAt({ x: left, y: top }));
    }
    return cells;
  }
}

/** The lattice's lines from `low` to `high`, both included. */
export function linesBetween(low: number, high: number): number[] {
  const lines: number[] = [];
  for (let line = Math.ceil(low / CELL) * CELL; line <= high; line += CELL) lines.push(line);
  return lines;
}
