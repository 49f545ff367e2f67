import { centreX, moved, type Box } from "../geometry";
import { entry, groupBy, type Layout, type Seat } from "../graph";

const GAP = { across: 40, down: 48, above: 64 };
const FEWEST_COLUMNS = 3;
/** With more seats than this in each column, a column is added. */
const MOST_ROWS = 4;

function centredIn(layout: Layout, width: number): Layout {
  if (width <= layout.width) return layout;
  const by = { x: (width - layout.width) / 2, y: 0 };
  const boxes = new Map([...layout.boxes].map(([id, box]) => [id, moved(box, by)]));
  const edges = layout.edges.map((edge) => ({
    ...edge,
    points: edge.points.map((point) => moved(point, by)),
  }));
  return { ...layout, boxes, edges, width };
}

/** Puts seats in rows under the graph, each in the free column nearest to its own node. */
export function placeSeats(bare: Layout, seats: readonly Seat[]): Layout {
  if (seats.length === 0) return bare;
  const pitch = Math.max(...seats.map(({ width }) => width)) + GAP.across;
  const fitting = Math.floor((bare.width + GAP.across) / pitch);
  const columns = Math.max(
    Math.min(seats.length, FEWEST_COLUMNS),
    fitting,
    Math.ceil(seats.length / MOST_ROWS),
  );
  const rowWidth = columns * pitch - GAP.across;
  const layout = centredIn(bare, rowWidth);
  const left = (layout.width - rowWidth) / 2;
  const allColumns = (): number[] => Array.from({ length: columns }, (_, n) => left + n * pitch);

  const boxes = new Map<string, Box>(layout.boxes);
  let y = layout.height + GAP.above;
  for (const row of groupBy(seats.entries(), ([index]) => Math.floor(index / columns)).values()) {
    const free = allColumns();
    for (const [, { id, near, width, taken }] of row) {
      const wanted = centreX(entry(layout.boxes, near)) - width / 2;
      const x = free.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted)).shift() ?? left;
      if (taken !== null) boxes.set(id, { x, y, width, height: taken });
    }
    y += Math.max(...row.map(([, { height }]) => height)) + GAP.down;
  }
  return { ...layout, boxes, height: y - GAP.down };
}
