import { boundsOf, centreX, type Box } from "./geometry";
import { entry, groupBy, type Guest, type Layout } from "./graph";

const GAP = { across: 40, down: 48, above: 64 };
const FEWEST_COLUMNS = 2;
/** With more guests than this in each column, a column is added. */
const MOST_ROWS = 4;

/**
 * Seats guests in rows under the graph, each in the free column nearest to its own node.
 * Nothing in the graph moves, and a new guest takes no earlier one's seat.
 */
export function seatGuests(layout: Layout, guests: readonly Guest[]): Layout {
  if (guests.length === 0) return layout;
  const pitch = Math.max(...guests.map(({ width }) => width)) + GAP.across;
  const fitting = Math.round((layout.width + GAP.across) / pitch);
  const columns = Math.max(FEWEST_COLUMNS, fitting, Math.ceil(guests.length / MOST_ROWS));
  const left = Math.max(0, (layout.width + GAP.across - columns * pitch) / 2);
  const allColumns = (): number[] => Array.from({ length: columns }, (_, n) => left + n * pitch);

  const boxes = new Map<string, Box>(layout.boxes);
  let y = layout.height + GAP.above;
  for (const row of groupBy(guests.entries(), ([index]) => Math.floor(index / columns)).values()) {
    const free = allColumns();
    for (const [, { id, near, width, height }] of row) {
      const wanted = centreX(entry(layout.boxes, near)) - width / 2;
      const x = free.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted)).shift() ?? left;
      boxes.set(id, { x, y, width, height });
    }
    y += Math.max(...row.map(([, { height }]) => height)) + GAP.down;
  }
  const bounds = boundsOf([{ x: 0, y: 0, width: layout.width, height: 0 }, ...boxes.values()]);
  return { ...layout, boxes, width: bounds.width, height: bounds.height };
}
