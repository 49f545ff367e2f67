import { expect, it } from "vitest";
import type { Spotlight } from "../../core/model/spotlight";
import { layoutGraph } from "./layout";
import { numberedEdges } from "./marks";

const layout = layoutGraph(
  {
    nodes: ["A", "B", "C"].map((id) => ({ id, width: 120, height: 28 })),
    edges: ["A", "B"].map((to, index) => ({ kind: "base", from: "C", to, label: `${index + 1}` })),
  },
  { width: 600, height: 600 },
);

function labelled(id: string, label: string): Spotlight {
  return { marks: [{ id, label, tone: "quiet" }], arrows: [] };
}

it("leaves out a card's numbers only while a label would cover one", () => {
  expect(numberedEdges(layout, labelled("C", "not here"))).toEqual([]);
  expect(numberedEdges(layout, labelled("C", "1"))).toHaveLength(2);
  expect(numberedEdges(layout, labelled("A", "not here"))).toHaveLength(2);
});
