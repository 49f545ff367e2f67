import { expect, it } from "vitest";
import {
  OBJECT_ID,
  TYPE_ID,
  type Attribute,
  type ClassFailure,
  type ClassInfo,
} from "../../core/model/classes";
import { revealRow } from "../cards/classCard";
import { classGraph, type ClassGraphOptions } from "./classGraph";

type Drawing = ReturnType<typeof classGraph>;

function info(id: string, bases = [OBJECT_ID], rest: Partial<ClassInfo> = {}): ClassInfo {
  const names = { id, name: id, qualname: id, module: "main" };
  const orders = { bases, metaclass: TYPE_ID, mro: [id, ...bases], depthFirst: [id] };
  return {
    ...names,
    ...orders,
    origin: "source",
    doubts: [],
    error: null,
    attributes: [],
    ...rest,
  };
}

function draw(infos: ClassInfo[], options?: ClassGraphOptions): Drawing {
  const all = [...infos, info(OBJECT_ID, [], { origin: "library" })];
  return classGraph(new Map(all.map((each) => [each.id, each])), options);
}

const ids = ({ cards }: Drawing): string[] => cards.map((card) => card.id);
const method = (n: number): Attribute => ({ name: `m${n}`, kind: "method", stored: true });
const attributes = Array.from({ length: 20 }, (_, n) => method(n));

it("draws only those library classes that are ancestors or asked for", () => {
  const library = ["dict", "type"].map((id) => info(id, [OBJECT_ID], { origin: "library" }));
  const infos = [info("A", ["dict"]), ...library];
  expect(ids(draw(infos))).toEqual(["A", "dict"]);
  expect(ids(draw(infos, { include: OBJECT_ID }))).toEqual(["A", "dict", OBJECT_ID]);
});

it("draws object where it causes a failure", () => {
  const error: ClassFailure = {
    kind: "inconsistent-mro",
    message: "TypeError: no order",
    culprits: [OBJECT_ID, "A"],
  };
  const { graph, cards } = draw([info("A"), info("B", [OBJECT_ID, "A"], { error })]);
  expect(graph.edges.map(({ to, label }) => [to, label])).toEqual([
    [OBJECT_ID, "1"],
    ["A", "2"],
  ]);
  expect(cards[1]).toMatchObject({ status: "failed", note: [error.message] });
});

it("gives a repeated base one edge with both positions", () => {
  expect(draw([info("A"), info("B", ["A", "A"])]).graph.edges).toMatchObject([{ label: "1,2" }]);
});

it("folds a long list, and can show one folded row or all of them", () => {
  const infos = [info("A", [], { attributes })];
  const [card] = draw(infos).cards;
  expect(card).toMatchObject({ fold: "footer", hiddenCount: 13 });
  expect(card && revealRow(card, method(15)).rows.at(-1)?.name).toBe("m15");
  expect(draw(infos, { unfolded: new Set(["A"]) }).cards[0]?.rows).toHaveLength(20);
});

it("wraps a very long name", () => {
  const name = "Long".repeat(30);
  const [card] = draw([info(name)]).cards;
  expect(card).toMatchObject({ name, width: 360 });
  expect(card?.title.join("")).toBe(name);
});

it("links a metaclass on request, from the class that brings it in", () => {
  const infos = [
    info("M"),
    info("A", [], { metaclass: "M" }),
    info("B", ["A"], { metaclass: "M" }),
  ];
  expect(draw(infos).graph.edges).toEqual([{ kind: "base", from: "B", to: "A" }]);
  expect(draw(infos, { metaclasses: true }).graph.edges).toEqual([
    { kind: "metaclass", from: "A", to: "M" },
    { kind: "base", from: "B", to: "A" },
  ]);
});

it("names a library card's package, and its module once it is opened", () => {
  const infos = [info("A", ["L"]), info("L", [], { origin: "library", module: "a.b", attributes })];
  expect(draw(infos).cards[1]).toMatchObject({ note: ["a"], rows: [] });
  expect(draw(infos, { unfolded: new Set(["L"]) }).cards[1]?.note).toEqual(["a.b"]);
});
