import fc from "fast-check";
import { expect, it } from "vitest";
import {
  analyze,
  analyzeSource,
  classNamed,
  sourceClasses,
} from "../../../../test/support/analyze";
import { hierarchies } from "../../../../test/support/hierarchies";
import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { conflictOf } from "./conflicts";
import { contradiction, whyBefore, type Demand } from "./demands";
import { describeChoice, mergeStory } from "./mergeStory";
import { tutorialOrder } from "./tutorialOrder";

async function forEachClass(check: (classes: ClassMap, info: ClassInfo) => void): Promise<void> {
  const property = fc.asyncProperty(hierarchies(["object", "Exception"]), async (source) => {
    const analysis = await analyzeSource(source);
    for (const info of sourceClasses(analysis)) check(analysis.classes, info);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
}

function expectChain(classes: ClassMap, chain: Demand[], from?: ClassId, to?: ClassId): void {
  expect([...chain.map(({ before }) => before), to]).toEqual([
    from,
    ...chain.map(({ after }) => after),
  ]);
  for (const { kind, before, after, by } of chain) {
    const { bases, mro } = classOf(classes, by);
    const list = { inherits: [by, ...bases], lists: bases, settled: mro ?? [] }[kind];
    expect(list.filter((id) => id === before || id === after)).toEqual([before, after]);
  }
}

it("steps to the class's order, or gets stuck exactly when Python does", async () => {
  await forEachClass((classes, info) => {
    const story = mergeStory(classes, info);
    if (typeof story === "string") return expect(info.mro).toBeNull();
    expect(story.steps.at(-1)?.kind === "done" ? story.order : null).toEqual(info.mro);
    for (const step of story.steps) {
      if (step.kind !== "block") continue;
      const [head, ...tail] =
        story.lists[step.blocker]?.ids.slice(step.positions[step.blocker]) ?? [];
      expect([head, tail.includes(step.head)]).toEqual([step.behind, true]);
    }
  });
});

it("gives a true chain exactly for the pairs that the merged lists force", async () => {
  await forEachClass((classes, info) => {
    const order = info.mro ?? [];
    const lists = [
      [info.id, ...info.bases],
      ...info.bases.map((id) => classOf(classes, id).mro ?? []),
    ];
    for (const [index, first] of order.entries()) {
      const forced = new Set([first]);
      for (const id of forced) {
        for (const list of lists.filter((each) => each.includes(id))) {
          for (const later of list.slice(list.indexOf(id))) forced.add(later);
        }
      }
      for (const second of order.slice(index + 1)) {
        const chain = whyBefore(classes, info, first, second);
        expect(chain !== null).toBe(forced.has(second));
        if (chain) expectChain(classes, chain, first, second);
      }
    }
  });
});

it("finds a circle with no demand to spare exactly when the order is inconsistent", async () => {
  let circles = 0;
  await forEachClass((classes, info) => {
    if (info.error && info.error.kind !== "inconsistent-mro") return;
    const circle = contradiction(classes, info);
    expect(circle !== null).toBe(info.error !== null);
    if (!circle) return;
    circles++;
    expectChain(classes, circle, circle[0]?.before, circle[0]?.before);
    expect(new Set(circle.map(({ before }) => before)).size).toBe(circle.length);
  });
  expect(circles).toBeGreaterThan(20);
});

it("keeps the last occurrences of the whole depth-first walk", async () => {
  await forEachClass((classes, info) => {
    const walk = (id: ClassId): ClassId[] => [id, ...classOf(classes, id).bases.flatMap(walk)];
    const expected = [...new Set(walk(info.id).reverse())].reverse();
    expect(tutorialOrder(classes, info).order).toEqual(expected);
  });
});

it("says that the steps are not Python's for a classic class, or sure for an unknown base", async () => {
  const text =
    "from lost import U\nclass A: pass\nclass B(A): pass\nclass C(A, B): pass\nclass D(U, object): pass";
  const analysis = await analyze({
    files: [{ path: "main.py", text }],
    python: 2,
  });
  const storyOf = (name: string): unknown =>
    mergeStory(analysis.classes, classNamed(analysis, name));
  expect(storyOf("C")).toMatchObject({
    order: ["main.C"],
    caveats: [expect.stringContaining("classic")],
  });
  expect(storyOf("D")).toMatchObject({ caveats: [expect.stringContaining("only as far as")] });
});

it("blames an ancestor's order where no statement is at fault", async () => {
  const analysis = await analyzeSource(
    "class X: pass\nclass Y: pass\nclass A(X): pass\nclass B(A, Y): pass\nclass C(Y, X): pass\nclass D(B, C): pass",
  );
  const circle = contradiction(analysis.classes, classNamed(analysis, "D"));
  expect(circle?.map(({ kind, by }) => `${kind} ${by}`)).toEqual([
    "settled main.B",
    "lists main.C",
  ]);
});

it.each([
  ["class C(A, B): pass", ["A has the metaclass M", "B has the metaclass N"]],
  ["class C(A, metaclass=N): pass", ["N is the metaclass asked for", "A has the metaclass M"]],
  [
    "class C(int, str): pass",
    ["int has its own instance layout", "str has its own instance layout"],
  ],
])("names the two classes at fault in %s", async (statement, expected) => {
  const analysis = await analyzeSource(
    `class M(type): pass\nclass N(type): pass\nclass A(metaclass=M): pass\nclass B(metaclass=N): pass\n${statement}`,
  );
  const conflict = conflictOf(analysis.classes, classNamed(analysis, "C"));
  expect(conflict?.sides.map(({ info, brings }) => `${info.name} ${brings}`)).toEqual(expected);
});

it("where no statement decides, the reason is what the merge tried", async () => {
  const source = `class Root: pass
class Model(Root): pass
class Logger: pass
class User(Model): pass
class Audit(Model): pass
class LogMixin(Logger): pass
class Admin(User, LogMixin, Audit): pass
class Plain(User, LogMixin): pass`;
  const { classes } = await analyzeSource(source);
  const reason = (name: string, first: string, second: string): string => {
    const story = mergeStory(classes, classOf(classes, `main.${name}`));
    return typeof story === "string"
      ? story
      : describeChoice(classes, story, `main.${first}`, `main.${second}`);
  };
  expect(reason("Admin", "Logger", "Model")).toMatch(
    /^Model is tried first, but must wait for Audit/,
  );
  expect(reason("Admin", "Logger", "Root")).toMatch(/^Root is behind Model, which is tried first/);
  expect(reason("Plain", "Model", "Logger")).toMatch(/reaches Model first/);
});
