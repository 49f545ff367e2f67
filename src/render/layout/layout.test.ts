import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  boxBetween,
  centreX,
  consecutivePairs,
  inflated,
  overlaps,
  scaleToFit,
  type Box,
  type Point,
} from "./geometry";
import { entry, type Graph, type Layout } from "./graph";
import { layoutGraph, SteadyLayout } from "./layout";
import { routeArrows, routeOrders } from "./routes/orders";

const WIDE_VIEW = { width: 5000, height: 5000 };
const PANE = { width: 630, height: 770 };

/** Each class's bases are one letter each. */
function graphOf(bases: Record<string, string>): Graph {
  return {
    nodes: Object.keys(bases).map((id) => ({ id, width: 120, height: 60 })),
    edges: Object.entries(bases).flatMap(([from, list]) =>
      list.split("").map((to) => ({ kind: "base", from, to })),
    ),
  };
}

const graphs: fc.Arbitrary<Graph> = fc
  .array(
    fc.record({
      width: fc.integer({ min: 13, max: 45 }).map((steps) => steps * 8),
      height: fc.integer({ min: 36, max: 300 }),
      picks: fc.array(fc.nat(), { maxLength: 3 }),
      popular: fc.boolean(),
    }),
    { minLength: 1, maxLength: 40, size: "max" },
  )
  .map((classes) => ({
    nodes: classes.map(({ width, height }, index) => ({ id: `C${index}`, width, height })),
    edges: classes.flatMap(({ picks, popular }, index) => {
      const bases = index === 0 ? [] : popular ? [0] : picks.map((pick) => pick % index);
      return [...new Set(bases)].map((to) => ({ kind: "base", from: `C${index}`, to: `C${to}` }));
    }),
  }));

function firstOf({ nodes, edges }: Graph, count: number): Graph {
  const kept = nodes.slice(0, count);
  return { nodes: kept, edges: edges.filter(({ from }) => kept.some(({ id }) => id === from)) };
}

let samples: [Layout, Graph][] | undefined;

/** Checks fresh layouts, and those that an edit has made of them. */
function check(property: (layout: Layout, graph: Graph) => void): void {
  samples ??= fc.sample(graphs, { seed: 1, numRuns: 30 }).flatMap((graph) => {
    const steady = new SteadyLayout();
    const start = firstOf(graph, Math.ceil(graph.nodes.length * 0.85));
    const narrower = start.nodes.map((node) => ({ ...node, width: node.width - 24 }));
    const first = { ...start, nodes: narrower };
    return [first, graph].map((each): [Layout, Graph] => [steady.layout(each, PANE), each]);
  });
  for (const [layout, graph] of samples) property(layout, graph);
}

/** A curve stays within the box between its ends, so a clear box means a clear curve. */
function cardsHit(points: Point[], layout: Layout): [string, Box][] {
  const segments = consecutivePairs(points).map(([a, b]) => boxBetween(a, b));
  return [...layout.boxes].filter(([, box]) =>
    segments.some((s) => overlaps(s, inflated(box, -0.5))),
  );
}

describe("any hierarchy", { timeout: 120_000 }, () => {
  it("has each card once, inside the bounds and apart from the others", () => {
    check((layout, graph) => {
      expect(new Set(layout.boxes.keys())).toEqual(new Set(graph.nodes.map((node) => node.id)));
      const boxes = [...layout.boxes.values()];
      for (const box of boxes) {
        expect(boxes.filter((other) => overlaps(inflated(box, 8), other))).toEqual([box]);
        expect(Math.min(box.x, box.y, layout.width - box.x - box.width)).toBeGreaterThanOrEqual(0);
      }
    });
  });

  it("has bases above, and no edge through a card", () => {
    check((layout, graph) => {
      expect(layout.edges).toHaveLength(graph.edges.length);
      for (const { from, to, points } of layout.edges) {
        const base = entry(layout.boxes, to);
        expect(base.y + base.height).toBeLessThan(entry(layout.boxes, from).y);
        expect(cardsHit(points, layout)).toEqual([]);
      }
    });
  });

  it("has no order path through a card", () => {
    check((layout, graph) => {
      const order = new Set(graph.nodes.slice(-1).map((node) => node.id));
      for (const id of order)
        for (const edge of graph.edges) if (edge.from === id) order.add(edge.to);
      for (const hops of routeOrders(layout, [...order], [...order].toSorted())) {
        expect(hops).toHaveLength(order.size - 1);
        for (const hop of hops) expect(cardsHit(hop.points, layout)).toEqual([]);
      }
      const arrows = consecutivePairs([...order]).map(([from, to]) => ({ from, to }));
      const routed = routeArrows(layout, arrows);
      expect(routed).toHaveLength(arrows.length);
      for (const { points } of routed) expect(cardsHit(points, layout)).toEqual([]);
    });
  });
});

it.each(["BC", "CB"])("draws a diamond with bases %s symmetric and in order", (bases) => {
  const { boxes } = layoutGraph(graphOf({ A: "", B: "A", C: "A", D: bases }), PANE);
  const centre = (id: string): number => centreX(entry(boxes, id));
  const [left, right] = [centre(bases.charAt(0)), centre(bases.charAt(1))];
  expect(left).toBeLessThan(right);
  expect([centre("A"), centre("D")]).toEqual([(left + right) / 2, (left + right) / 2]);
});

it.each([0.5, 2])("packs unrelated classes for an aspect of %d", (aspect) => {
  const bases = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`C${index}`, ""]));
  const { width, height } = layoutGraph(graphOf(bases), { width: 800 * aspect, height: 800 });
  expect(Math.abs(Math.log(width / height / aspect))).toBeLessThan(0.3);
});

it("stacks a wide fan of subclasses in two columns", () => {
  const leaves = Object.fromEntries("BCDEFGHIJK".split("").map((id) => [id, "A"]));
  expect(layoutGraph(graphOf({ A: "", ...leaves }), WIDE_VIEW).width).toBeLessThan(3 * 120);
});

it("wraps a layer only when it is too wide to read", () => {
  const leaves = Object.fromEntries("CDEFGHIJKL".split("").map((id) => [id, "AB"]));
  const graph = graphOf({ A: "", B: "", ...leaves });
  const rows = ({ boxes }: Layout): number => new Set([...boxes.values()].map(({ y }) => y)).size;
  expect(rows(layoutGraph(graph, WIDE_VIEW))).toBe(2);
  expect(scaleToFit(layoutGraph(graph, PANE), PANE)).toBeGreaterThan(0.7);
});

it("keeps its style through an edit, even if the view has changed", () => {
  const leaves = Object.fromEntries("CDEFGHIJKL".split("").map((id) => [id, "AB"]));
  const graph = graphOf({ A: "", B: "", ...leaves });
  const steady = new SteadyLayout();
  const before = steady.layout(graph, PANE);
  expect(steady.layout(graph, WIDE_VIEW)).toEqual(before);
});

it("moves no card for a class that is added, given bases or renamed", () => {
  const bases = { A: "", S: "", M: "A", B: "A", F: "A", D: "M", C: "M", P: "BS", W: "MS", K: "FS" };
  const steady = new SteadyLayout();
  const before = steady.layout(graphOf(bases), PANE);
  const added: Record<string, string>[] = [{ O: "" }, { O: "M" }, { O: "MS" }, { Q: "MS" }];
  const layouts = added.map((one) => steady.layout(graphOf({ ...bases, ...one }), PANE));
  for (const { boxes } of layouts) {
    for (const [id, box] of before.boxes) expect(boxes.get(id)).toEqual(box);
  }
  expect(layouts[3]?.boxes.get("Q")).toEqual(layouts[2]?.boxes.get("O"));
});

it("draws a large tree as an outline, which is read from top to bottom", () => {
  const ids = Array.from({ length: 300 }, (_, index) => `C${index}`);
  const graph: Graph = {
    nodes: ids.map((id) => ({ id, width: 96, height: 28 })),
    edges: ids.slice(1).map((from, n) => ({ kind: "base", from, to: `C${Math.floor(n / 3)}` })),
  };
  const layout = layoutGraph(graph, PANE);
  expect(layout.width).toBeLessThan(PANE.width);
  expect(layout.edges.flatMap(({ points }) => cardsHit(points, layout))).toEqual([]);
});

it("draws orders that agree along the edges", () => {
  const layout = layoutGraph(graphOf({ A: "", B: "A" }), PANE);
  const [first, second] = routeOrders(layout, ["B", "A"], ["B", "A", "object"]);
  expect(first).toEqual(second);
  expect(first.map((hop) => hop.points)).toEqual(layout.edges.map((edge) => edge.points));
});
