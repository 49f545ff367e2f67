import { expect, it } from "vitest";
import { boxBetween, consecutivePairs, inflated, overlaps, type Box } from "../geometry";
import { anchorsFor, entry, type Graph, type GraphEdge, type Link, type Seat } from "../graph";
import { layoutGraph } from "../layout";

const VIEW = { width: 700, height: 700 };

/** A tree of classes, with links in cycles and loops all over it. */
function tangle(count: number): Graph {
  const numbers = Array.from({ length: count }, (_, n) => n);
  const nodes = numbers.map((n) => ({
    id: `${n}`,
    width: 72 + (n % 4) * 24,
    height: 36 + (n % 3) * 32,
  }));
  const edges = numbers
    .filter((n) => n % 5 !== 0)
    .map((n): GraphEdge => ({ kind: "base", from: `${n}`, to: `${Math.floor(n / 6)}` }));
  const links = numbers.map((n): Link => ({
    kind: "has",
    from: `${n}`,
    to: `${(n * n + 2 * n) % count}`,
    label: "part",
  }));
  return { nodes, edges: [...edges, ...anchorsFor(edges, links)], links };
}

it.each([1, 3, 8, 16, 40])(
  "routes links among %i cards from border to border, through none",
  (count) => {
    const { boxes, links = [] } = layoutGraph(tangle(count), VIEW);
    const cardsUnder = (box: Box): Box[] =>
      [...boxes.values()].filter((card) => overlaps(box, inflated(card, -0.01)));
    expect(links).toHaveLength(count);
    for (const { from, to, points, labelBox } of links) {
      const touches = (index: number, id: string): boolean => {
        const point = points.at(index);
        return !!point && overlaps(boxBetween(point, point), inflated(entry(boxes, id), 0.01));
      };
      expect([touches(0, from), touches(-1, to)]).toEqual([true, true]);
      expect(consecutivePairs(points).flatMap(([a, b]) => cardsUnder(boxBetween(a, b)))).toEqual(
        [],
      );
      expect(labelBox && cardsUnder(labelBox)).toEqual([]);
    }
  },
);

it("moves nothing when a seat is taken", () => {
  const seat = (id: string, taken: number | null): Seat => ({
    id,
    near: "1",
    width: 168,
    height: 90,
    taken,
  });
  const before = layoutGraph({ ...tangle(3), seats: [seat("a", null), seat("b", 36)] }, VIEW);
  const after = layoutGraph({ ...tangle(3), seats: [seat("a", 90), seat("b", 36)] }, VIEW);
  expect(after.boxes.delete("a")).toBe(true);
  expect([after.boxes, after.height]).toEqual([before.boxes, before.height]);
});
