import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonLookup } from "../src/render/json/report";
import { analyzeSource, classNamed, sourceClasses } from "./support/analyze";
import { runPython } from "./support/python";
import { search } from "./support/search";

const SETTINGS = search(3, 300);

const pick = fc.nat(100);
const call = fc.record({
  form: fc.constantFrom("super", "long", "named", "skip", "branches"),
  pick,
});
const shape = fc.record({
  bases: fc.uniqueArray(pick, { maxLength: 3 }),
  calls: fc.option(fc.array(call, { maxLength: 2 }), { freq: 5 }),
});

function classText({ bases, calls }, index) {
  const parents = index
    ? [...new Set<number>(bases.map((base) => base % index))].sort((a, b) => b - a)
    : [];
  const line = ({ form, pick: roll }) => {
    const parent = parents.length > 0 ? `C${parents[roll % parents.length]}` : null;
    if (form === "named" && parent) return `${parent}.act(self)`;
    if (form === "skip" && parent) return `super(${parent}, self).act()`;
    if (form === "branches") return "if log: super().act()\n        else: super().act()";
    return form === "long" ? `super(C${index}, self).act()` : "super().act()";
  };
  const body = [`log.append("C${index}")`, ...(calls ?? []).map(line)].join("\n        ");
  const header = `class C${index}(${parents.map((parent) => `C${parent}`).join(", ")}):`;
  return `${header}\n    ${calls ? `def act(self):\n        ${body}` : "pass"}\n`;
}

const REAL_RUN = `
log = []
scope, result = {"log": log}, {}
for statement in statements:
    try: exec(statement, scope)
    except (TypeError, NameError): pass
for name, cls in scope.items():
    if isinstance(cls, type):
        log.clear()
        try: cls().act()
        except AttributeError: pass
        result[name] = list(log)
result`;

async function lookUp(source, className, name = "act") {
  const analysis = await analyzeSource(source);
  const lookup = jsonLookup(analysis.classes, classNamed(analysis, className), name);
  return { ...lookup, calls: lookup.calls.map((id) => analysis.classes.get(id).name).join(" ") };
}

test("random mixes of super() and named parents enter what a real run enters", async () => {
  let longest = 0;
  const agrees = async (shapes) => {
    const statements = shapes.map(classText);
    const analysis = await analyzeSource(statements.join(""));
    const predicted = sourceClasses(analysis)
      .filter(({ mro }) => mro)
      .map((info) => {
        const { calls } = jsonLookup(analysis.classes, info, "act");
        longest = Math.max(longest, calls.length);
        return [info.name, calls.map((id) => analysis.classes.get(id).name)];
      });
    expect(Object.fromEntries(predicted)).toEqual(await runPython(REAL_RUN, { statements }));
  };
  await fc.assert(
    fc.asyncProperty(fc.array(shape, { minLength: 1, maxLength: 7, size: "max" }), agrees),
    SETTINGS,
  );
  expect(longest).toBeGreaterThan(5);
});

const BASE = "class A:\n def act(self): pass\n";

test.each([
  ["an alias of super()", "def act(self):\n  parent = super()\n  parent.act()", true],
  ["a helper", "def act(self): self.go()\n def go(self): super().act()", true],
  [
    "both sides of an early return",
    "def act(self):\n  if self: return super().act()\n  return super().act()",
    true,
  ],
  ["a guard that raises", "def act(self):\n  if self: raise KeyError\n  super().act()", true],
  ["a condition", "def act(self):\n  if self: super().act()", false],
  ["an unknown decorator", "@mystery\n def act(self): super().act()", false],
])("a call through %s is followed", async (_, body, certain) => {
  expect(await lookUp(`${BASE}class B(A):\n ${body}`, "B")).toMatchObject({
    calls: "B A",
    certain,
  });
});

test("a chain goes through library classes", async () => {
  const source = `from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import ListView
class V(LoginRequiredMixin, ListView): pass`;
  expect((await lookUp(source, "V", "dispatch")).calls).toBe("LoginRequiredMixin View");
});

test("an endless chain and a huge one are cut", async () => {
  const endless = `${BASE}class B(A):\n def act(self): super(type(self), self).act()\nclass C(B): pass`;
  expect(await lookUp(endless, "C")).toMatchObject({ calls: "B B", truncated: true });
  const rung = (n) => `class C${n + 1}(C${n}):\n def act(self): C${n}.act(self); C${n}.act(self)\n`;
  const ladder = `${BASE}C0 = A\n${Array.from({ length: 40 }, (_, n) => rung(n)).join("")}`;
  expect((await lookUp(ladder, "C40")).truncated).toBe(true);
});

const WRAP = `
def guard(method):
    def wrapper(self): return method(self)
    return wrapper
def guard_act(cls):
    setattr(cls, "act", guard(getattr(cls, "act")))
    return cls
`;

test.each([
  ["its own method", "@guard_act\nclass B(A):\n def act(self): super().act()"],
  ["its own method twice", "@guard_act\n@guard_act\nclass B(A):\n def act(self): super().act()"],
  ["an inherited method", "@guard_act\nclass B(A): pass"],
  ["a parent's method by name", "class B(A):\n act = guard(A.act)"],
  ["a saved original", "class B(A): pass\nold = B.act\ndef new(self): old(self)\nB.act = new"],
])("a wrapper that is put around %s is followed, and not certain", async (_, code) => {
  expect(await lookUp(BASE + WRAP + code, "B")).toMatchObject({ calls: "B A", certain: false });
});

test.each([
  ["a wrapper around something unknown", "act = guard(mystery)", false],
  ["super().act with no call", "def act(self): super().act", true],
  ["super(B).act()", "def act(self): super(B).act()", false],
])("%s does not reach the parent", async (_, body, certain) => {
  expect(await lookUp(`${BASE}${WRAP}class B(A):\n ${body}`, "B")).toMatchObject({
    calls: "B",
    certain,
  });
});
