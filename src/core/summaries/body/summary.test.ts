import { expect, test } from "vitest";
import { parse } from "../../syntax/parse";
import type { FunctionStatement, SourceUnit } from "../../syntax/tree";
import { outlineOf } from "../methods/outline";
import { freeNames, functionSummary } from "./summary";

function method(...lines: string[]): { node: FunctionStatement; source: SourceUnit } {
  const parsed = parse(["def run(self, *args):", ...lines].join("\n  "));
  const [node] = parsed.body;
  if (node?.kind !== "def") throw new Error("The text defines no function.");
  return { node, source: { path: "a.py", parsed, inProject: true } };
}

/** Each call and write, with `?` after one that is made on some paths only. */
function stepsOf(...lines: string[]): string[] {
  const { node, source } = method(...lines);
  return functionSummary(node)
    .steps.filter(({ kind, position }) => position.reachable && ["call", "write"].includes(kind))
    .map(
      ({ node: { start, end }, position }) =>
        source.parsed.text.slice(start, end) + (position.conditional ? "?" : ""),
    );
}

test("steps come in the order of evaluation", () => {
  expect(stepsOf("self.x, y = a(b()), c()")).toEqual(["b()", "a(b())", "c()", "self.x", "y"]);
  expect(stepsOf("if a(): b()", "elif c(): d()", "e()")).toEqual([
    "a()",
    "b()?",
    "c()?",
    "d()?",
    "e()",
  ]);
});

test("an early return makes the rest conditional, and a sure one unreachable", () => {
  expect(stepsOf("if a(): return", "b()", "return", "c()")).toEqual(["a()", "b()?"]);
});

test("a name that an inner scope binds is free only outside it", () => {
  const { node } = method("def inner(f, g=h): return f(g, k)", "return [x for x in inner(f)]");
  expect(freeNames(node).toSorted()).toEqual(["f", "h", "k"]);
});

test("a comprehension's variable is not taken for a class of the module", () => {
  const { node, source } = method("[Base.run(self) for Base in args]");
  expect(outlineOf(node, source, "A").facts.calls).toMatchObject([
    { via: "named", from: "unknown" },
  ]);
});

test("a call among the arguments of super() is seen", () => {
  const { node, source } = method("super(A, self.other()).run()");
  expect(outlineOf(node, source, "A").facts.calls.map(({ name }) => name)).toEqual([
    "other",
    "run",
  ]);
});
