import fc from "fast-check";
import { expect, test } from "vitest";
import { compareClasses } from "../src/core/queries/diff/compare";
import { analyzeSource } from "./support/analyze";
import { runPython } from "./support/python";

const COUNT = 6;
const METHODS = [
  "",
  "ran.append(__class__.__name__)",
  "ran.append(__class__.__name__); super().go()",
];

const shapes = fc.record({
  bases: fc.uniqueArray(fc.nat(COUNT), { maxLength: 3 }),
  method: fc.constantFrom(...METHODS),
  size: fc.option(fc.nat(2)),
});
type Shape = typeof shapes extends fc.Arbitrary<infer Value> ? Value : never;

function statements(classes: readonly Shape[]): string[] {
  const written = classes.map(({ bases, method, size }, index) => {
    const names = bases.filter((base) => base < index).map((base) => `C${base}`);
    const body = [method && `def go(self): ${method}`, size !== null && `size = ${size}`, "pass"];
    return `class C${index}(${[...names, "Root"].join(", ")}):\n    ${body.filter(Boolean).join("\n    ")}`;
  });
  return ["ran = []", "class Root:\n    def go(self): ran.append('Root')", ...written];
}

const DIFFERENCES = `
import json
def observe(statements):
    scope = {}
    for statement in statements:
        try: exec(statement, scope)
        except (TypeError, NameError): pass
    def facts(cls):
        scope["ran"].clear()
        cls().go()
        owner = lambda name: next((c.__name__ for c in cls.__mro__ if name in vars(c)), None)
        return {"order": [c.__name__ for c in cls.__mro__],
                "go": (owner("go"), list(scope["ran"])), "size": (owner("size"), getattr(cls, "size", None))}
    return {name: facts(cls) for name, cls in list(scope.items()) if name.startswith("C")}
old, new = map(observe, json.loads(source))
found = [f"fails {name}" for name in old.keys() ^ new.keys()]
for name in old.keys() & new.keys():
    a, b = old[name], new[name]
    if a["order"] != b["order"]: found.append(f"order {name}")
    for attribute, kind in ("go", "chain"), ("size", "value"):
        if a[attribute][0] != b[attribute][0]: found.append(f"owner {name} {attribute}")
        elif a[attribute] != b[attribute]: found.append(f"{kind} {name} {attribute}")
", ".join(sorted(found))`;

test("an edit of one class changes what it changes in CPython", async () => {
  const programs = fc.array(shapes, { minLength: COUNT, maxLength: COUNT });
  const property = fc.asyncProperty(
    programs,
    fc.nat(COUNT - 1),
    shapes,
    async (classes, at, edited) => {
      const [old, now] = [statements(classes), statements(classes.with(at, edited))];
      const [before, after] = [
        await analyzeSource(old.join("\n")),
        await analyzeSource(now.join("\n")),
      ];
      const found = compareClasses(before.classes, after.classes).map((change) =>
        [
          change.kind,
          change.classId.replace("main.", ""),
          "attribute" in change && change.attribute,
        ]
          .filter(Boolean)
          .join(" "),
      );
      expect(found.sort().join(", ")).toBe(
        await runPython(DIFFERENCES, { source: JSON.stringify([old, now]) }),
      );
    },
  );
  await fc.assert(property, { numRuns: 200, seed: 1 });
}, 120_000);
