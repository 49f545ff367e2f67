import { expect, test } from "vitest";
import { judge } from "../scripts/accuracy/judge.js";
import { describeMisses } from "../scripts/accuracy/misses.js";
import { tables } from "../scripts/accuracy/tables.js";

const PLACE = { file: "a.py", line: 1, name: "A" };

function judged(observed: object, reported: object, diagnostics: object[] = []) {
  const shared = { ...PLACE, mro: ["A", "object"], metaclass: "type" };
  const truth = { ...shared, owners: {}, compiledAncestors: [], ...observed };
  const classes = [
    { ...shared, id: "A", certain: true, attributes: [], membersComplete: true, ...reported },
    ...["object", "type", "B"].map((name) => ({
      id: name,
      name,
      qualname: name,
      module: "lib",
      origin: "library",
    })),
  ];
  return judge({ imported: ["a.py"], classes: [truth] }, { classes, diagnostics });
}

const member = (name: string, owner: string, certain = true) => ({ name, owner, certain });

test.each([
  ["the same owner", { x: "A" }, [member("x", "A")], true, "exact"],
  ["another owner", { x: "A" }, [member("x", "B")], true, "wrong"],
  ["object as the owner of an override", { x: "A" }, [member("x", "object")], true, "wrong"],
  ["a name that CPython lacks", {}, [member("toString", "A")], false, "wrong"],
  ["a name left out of a complete list", { x: "A" }, [], true, "wrong"],
  ["a name left out of a partial list", { x: "A" }, [], false, "hedged"],
  ["a right guess", { x: "A" }, [member("x", "A", false)], true, "hedged"],
  ["a name that only object has", {}, [member("__eq__", "object")], true, undefined],
  ["bookkeeping", { __doc__: "A" }, [member("_abc_impl", "A")], true, undefined],
])("the verdict on %s", (_, owners, members, membersComplete, verdict) => {
  const { exact, misses } = judged({ owners }, { members, membersComplete }).lookups;
  const verdicts = [...Array(exact).fill("exact"), ...misses.map((miss) => miss.verdict)];
  expect(verdicts).toEqual(verdict ? [verdict] : []);
});

test("a compiled ancestor sets a class apart, unless it is recorded", () => {
  const unknown = judged({ compiledAncestors: ["fast.Base"] }, {});
  expect([unknown.orders.exact, unknown.apart.orders.exact]).toEqual([0, 1]);
  const recorded = judged({ compiledAncestors: ["lib.B"] }, {});
  expect([recorded.orders.exact, recorded.apart.orders.exact]).toEqual([1, 0]);
});

test("an error is false only in a file that imported", () => {
  const found = [
    { file: "a.py", severity: "error" },
    { file: "a.py", severity: "warning" },
    { file: "broken.py", severity: "error" },
  ];
  expect(judged({}, {}, found)).toMatchObject({ falseErrors: [found[0]], otherErrors: [found[2]] });
});

test("the mean weighs packages alike, and the pooled share weighs lookups alike", () => {
  const members = ["x", "y", "z"].map((name) => member(name, "A"));
  const text = tables([
    ["right", judged({ owners: { x: "A", y: "A", z: "A" } }, { members })],
    ["wrong", judged({ owners: { x: "A" } }, {})],
  ]);
  expect(text).toMatch(/^pooled +4 +3 +0 +1 +0 +75\.00% +25\.000%\nmean +50\.00% +50\.000%$/m);
});

test("hedged lookups are counted under each of their doubts", () => {
  const members = [member("x", "A", false)];
  const memberDoubts = [
    { message: "x may be set", names: ["x"], unlisted: false },
    { message: "wide", names: ["x"], unlisted: true },
  ];
  const judgement = judged(
    { owners: { x: "A", y: "A" } },
    { members, membersComplete: false, memberDoubts },
  );
  expect(describeMisses("a", judgement)).toMatch(/ 2 +1 +wide .*\n +1 +0 +NAME may be set /);
});
