import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flowOf } from "../src/core/queries/flow/flow";
import { stepsOf } from "../src/core/queries/flow/rows";
import { flowReport } from "../src/render/text/flow";
import { analyzeSource, classNamed } from "./support/analyze";
import { runPython } from "./support/python";
import { search } from "./support/search";

async function flow(source, className, name) {
  const analysis = await analyzeSource(source);
  return flowOf(analysis.classes, classNamed(analysis, className).id, name);
}

/** The lines of the text report, without the heading and the places. */
async function lines(source, className, name) {
  const text = flowReport([await flow(source, className, name)], name);
  return text
    .replace(/ {2}main\.py:\d+/g, "")
    .trim()
    .split("\n")
    .slice(1);
}

const NAMES = ["a", "b", "c", "d", "e"];
const PROPERTY = "c";
const CLASS_METHOD = "e";

/** A method calls only later names, or its own name further up, so every program ends. */
const PROGRAMS = fc
  .array(
    fc.record({
      bases: fc.uniqueArray(fc.nat(5), { maxLength: 3 }),
      bodies: fc.array(fc.option(fc.array(fc.nat(11), { maxLength: 3 }), { freq: 3 }), {
        minLength: 5,
        maxLength: 5,
      }),
    }),
    { minLength: 2, maxLength: 6 },
  )
  .map((classes) => {
    const reach = (receiver, name) =>
      name === PROPERTY ? `${receiver}.${name}` : `${receiver}.${name}()`;
    const define = (name, statements) => [
      ...(name === PROPERTY
        ? ["    @property"]
        : name === CLASS_METHOD
          ? ["    @classmethod"]
          : []),
      `    def ${name}(self):`,
      ...[...statements, "return None"].map((line) => `        ${line}`),
    ];
    const text = ["class Root:", ...NAMES.flatMap((name) => define(name, []))];
    classes.forEach(({ bases, bodies }, index) => {
      const parents = bases
        .filter((base) => base < index)
        .sort((x, y) => y - x)
        .map((base) => `C${base}`);
      text.push(`class C${index}(${parents.join(", ") || "Root"}):`, "    pass");
      NAMES.forEach((name, rank) => {
        const later = (pick) => NAMES[rank + 1 + (pick % Math.max(1, NAMES.length - rank - 1))];
        const statement = (pick) => {
          if (pick < 4 || !later(pick)) return reach("super()", name);
          if (pick === 4 && ![PROPERTY, CLASS_METHOD].includes(name))
            return `${parents[0] ?? "Root"}.${name}(self)`;
          if (pick === 5)
            return `[${reach("self", later(pick))}, ${reach("super()", later(pick + 1))}]`;
          return reach("self", later(pick));
        };
        if (bodies[rank]) text.push(...define(name, bodies[rank].map(statement)));
      });
    });
    return { source: `${text.join("\n")}\n`, className: `C${classes.length - 1}` };
  });

const TRACE = `
import sys
def trace():
    scope = {}
    try:
        exec(source, scope)
    except TypeError:
        return None
    stack, seen = [[None, []]], set()
    def watch(frame, event, _):
        if event == "call":
            stack.append([frame.f_code.co_qualname, []])
        elif event == "return":
            done = stack.pop()
            stack[-1][1].append(done)
    instance = scope[className]()
    sys.setprofile(watch)
    instance.a()
    sys.setprofile(None)
    def folded(node):
        name, calls = node
        is_new = name not in seen
        seen.add(name)
        return [name, [folded(call) for call in calls] if is_new else []]
    return folded(stack[0][1][0])
trace()
`;

test("the flow of a program without branches is what CPython runs", async () => {
  const settings = search(13, 150);
  let compared = 0;
  const treeOf = ({ definition, attribute, calls }) => [
    `${definition.owner.name}.${attribute}`,
    calls.map(treeOf),
  ];
  const agrees = async (program) => {
    const real = await runPython(TRACE, program);
    if (!real) return;
    const { root } = await flow(program.source, program.className, "a");
    expect(treeOf(root)).toEqual(real);
    expect(stepsOf(root).filter((step) => step.conditional || step.doubts.length > 0)).toEqual([]);
    compared++;
  };
  await fc.assert(fc.asyncProperty(PROGRAMS, agrees), settings);
  expect(compared).toBeGreaterThan(settings.numRuns / 2);
});

test("a flow marks paths, recursion, values, setters, special methods and what never runs", async () => {
  const source = `
from nowhere import logged, audit
class Base:
    def run(self): pass
    def tidy(self): pass
class Job(Base):
    @property
    def size(self): return 1
    @size.setter
    def size(self, value): self.tidy()
    def __len__(self): return self.size
    @logged("slow")
    def finish(self): audit(self)
    def run(self):
        self.size = len(self)
        if self.again:
            self.run()
        self.missing()
        return map(self.finish, [])
`;
  expect(await lines(source, "Job", "run")).toEqual([
    "Job.run  (never runs: Base.run)",
    "├ self.__len__ → Job",
    "│ └ self.size → Job  (property)",
    "├ self.size → Job  (setter)",
    "│ └ self.tidy → Base",
    "├ self.run → Job  (on some paths; recursion)",
    "├ self.missing → nothing: AttributeError",
    '└ self.finish → Job  @logged("slow")  (taken as a value; not certain)',
    expect.stringMatching(/^Not certain: /),
    "Not certain: Job.finish hands self to audit(), which may call more of its methods.",
  ]);
});

describe("a computed name", () => {
  const program = (body) => `
class Walker:
    kinds = ["name", "absent"]
    def name(self): pass
    def visit_name(self): pass
    def visit_call(self): pass
    def walk(self, kind):
        ${body.replaceAll("\n", "\n        ")}
`;
  test.each([
    ['getattr(self, "visit_" + kind)()', "visit_name visit_call"],
    ['method = f"visit_{kind}"\ngetattr(self, method)()', "visit_name visit_call"],
    ['getattr(self, "visit_%s" % kind)()', "visit_name visit_call"],
    ['getattr(self, "{}_call".format(kind))()', "visit_call"],
    ["if kind in self.kinds: getattr(self, kind)()", "name"],
    ['if kind not in self.kinds: return\ngetattr(self, "visit_" + kind)()', "visit_name"],
    ['for step in ("visit_call", "name"): getattr(self, step)()', "visit_call name"],
    ["return getattr(self, kind) if kind in self.kinds else None", "name"],
  ])("%s", async (body, expected) => {
    const { calls } = (await flow(program(body), "Walker", "walk")).root;
    expect(calls.map(({ attribute }) => attribute).join(" ")).toBe(expected);
    expect(calls.every(({ via, doubts }) => via === "computed" && doubts.length === 0)).toBe(true);
  });

  test.each([
    "getattr(self, kind)()",
    'getattr(self, "leave_" + kind)()',
    "if kind not in self.kinds: getattr(self, kind)()",
    "if kind in self.kinds:\n    kind = kind.upper()\n    getattr(self, kind)()",
  ])("cannot be told in %s", async (body) => {
    const { calls } = (await flow(program(body), "Walker", "walk")).root;
    expect(calls).toMatchObject([
      { via: "computed", definition: null, doubts: [{ kind: "computed-name" }] },
    ]);
  });
});

test("a recorded view's flow goes through its handlers", async () => {
  const source = `
from django.views.generic import FormView
class Signup(FormView):
    http_method_names = ["post"]
    def form_valid(self, form): pass
`;
  const shown = await lines(source, "Signup", "dispatch");
  expect(shown).toContain("└ one of, by request.method.lower():");
  expect(shown.join("\n")).toMatch(/self\.form_valid → Signup .*never runs: FormMixin\.form_valid/);
  expect(shown.join("\n")).not.toMatch(/ (get|put) → /);
});

test("an unknown base leaves a step in doubt, and a variable has no flow", async () => {
  const source =
    "from nowhere import Base\nclass Job(Base):\n    size = 1\n    def run(self): super().run()\n";
  expect((await lines(source, "Job", "run"))[1]).toBe("└ super → run: cannot tell  (not certain)");
  expect(await flow(source, "Job", "size")).toBeNull();
});

test("stacked diamonds give a tree no larger than their calls", async () => {
  const levels = Array.from({ length: 30 }, (_, n) => [
    `class L${n}(D${n}):\n    def run(self): D${n}.run(self)`,
    `class R${n}(D${n}):\n    def run(self): D${n}.run(self)`,
    `class D${n + 1}(L${n}, R${n}):\n    def run(self): L${n}.run(self); R${n}.run(self)`,
  ]);
  const source = ["class D0:\n    def run(self): pass", ...levels.flat()].join("\n");
  expect(stepsOf((await flow(source, "D30", "run")).root)).toHaveLength(1 + 4 * 30);
});
