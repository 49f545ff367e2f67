import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Project } from "../src/core/project/project";
import { classesNamed, narrowTo } from "../src/core/queries/find/narrow";
import { sourceClasses } from "../src/core/queries/graph/descendants";
import { jsonClass, jsonLookup } from "../src/render/json/report";
import { analyze, readRecording } from "./support/analyze";
import { IMPORT_CASES } from "./support/programs/cases";
import { generateProgram } from "./support/programs/generate";
import { analyzeFiles, classNamed, filesOf, orderOf } from "./support/project";
import { search } from "./support/search";

const SEEDS = fc.noShrink(fc.noBias(fc.nat()));
const UNRULY = { strayWrites: true, tangledCycles: true };
/** Makes a project too large to be run whole for every question. */
const BALLAST = { "ballast.py": `# ${"-".repeat(400_000)}\n` };

function open(texts) {
  const project = new Project(readRecording);
  project.load({ files: filesOf(texts), python: 3 });
  return project;
}

const EDITS = fc.array(
  fc.record({
    kind: fc.constantFrom("drop a line", "swap two lines", "copy a line", "restore", "delete"),
    file: fc.nat(),
    line: fc.nat(),
    other: fc.nat(),
    asks: fc.constantFrom("nothing", "a class", "everything"),
  }),
  { minLength: 1, maxLength: 6 },
);

function edited(texts, original, { kind, file, line, other }) {
  const paths = Object.keys(original);
  const path = paths[file % paths.length];
  const { [path]: text = "", ...rest } = texts;
  if (kind === "delete") return rest;
  if (kind === "restore") return { ...rest, [path]: original[path] };
  const lines = text.split("\n");
  const [here, there] = [line % lines.length, other % lines.length];
  const foreign = original[paths[other % paths.length]].split("\n");
  if (kind === "drop a line") lines.splice(here, 1);
  else if (kind === "copy a line") lines.splice(here, 0, foreign[line % foreign.length]);
  else [lines[here], lines[there]] = [lines[there], lines[here]];
  return { ...rest, [path]: lines.join("\n") };
}

test("after any edits, the result is that of a fresh run", async () => {
  const holds = async (seed, edits) => {
    const original = generateProgram(seed, UNRULY);
    const project = open(original);
    const [some] = sourceClasses((await project.illustrated()).classes).slice(-1);
    let texts = original;
    for (const edit of edits) {
      texts = edited(texts, original, edit);
      project.load({ files: filesOf(texts), python: 3 });
      if (edit.asks === "a class") await project.around(some?.id ?? "", { withDiagnostics: true });
      if (edit.asks !== "everything" && edit !== edits.at(-1)) continue;
      const [kept, fresh] = [await project.illustrated(), await analyzeFiles(texts)];
      expect([...kept.classes]).toEqual([...fresh.classes]);
      expect(kept).toEqual(fresh);
    }
  };
  await fc.assert(fc.asyncProperty(SEEDS, EDITS, holds), search(20, 60));
});

async function expectLazyAnswersToHold(program) {
  const texts = { ...program, ...BALLAST };
  const whole = await open(texts).analysis();
  for (const info of sourceClasses(whole.classes)) {
    const lazy = await open(texts).around(info.id, { withDiagnostics: true });
    const [chosen] = classesNamed(lazy.classes, info.id);
    const answers = (analysis, subject) => {
      const { classes, diagnostics } = narrowTo(analysis, [subject]);
      const names = [...classes.values()].flatMap(({ attributes, source }) =>
        source ? attributes : [],
      );
      return {
        classes: new Set([...classes.values()].map(jsonClass)),
        lookups: names.map(({ name }) => jsonLookup(analysis.classes, subject, name)),
        diagnostics: diagnostics.filter(({ classId }) => classId),
      };
    };
    expect(answers(lazy, chosen)).toEqual(answers(whole, info));
  }
  for (const path of Object.keys(program)) {
    const { diagnostics } = await open(texts).diagnosticsOf(path);
    expect(diagnostics).toEqual(whole.diagnostics.filter(({ file }) => file === path));
  }
}

describe("a lazy answer is the whole project's", () => {
  test.each(Object.entries(IMPORT_CASES))("for %s", (_, files) => expectLazyAnswersToHold(files));

  test("for random programs", async () => {
    const holds = (seed) => expectLazyAnswersToHold(generateProgram(seed, UNRULY));
    await fc.assert(fc.asyncProperty(SEEDS, holds), search(21, 12));
  });

  const BASE =
    "class Plain:\n    items = []\n    def __eq__(self, other): pass\nclass Child(Plain): pass\n";
  test.each([
    ["an alias", { "a.py": "from base import Plain as P", "b.py": "from a import P\nP.x = 1" }],
    [
      "a helper",
      { "a.py": "import base\ndef go():\n    base.Plain.x = 1", "b.py": "import a\na.go()" },
    ],
    [
      "a list",
      { "a.py": "import base\nALL = [base.Plain]", "b.py": "import a\nfor c in a.ALL: c.x = 1" },
    ],
    ["a name in a string", { "a.py": "import base\ngetattr(base, 'Plain').x = 1" }],
    ["a subclass's bases", { "a.py": "from base import Child\nChild.__bases__[0].x = 1" }],
    [
      "a new subclass's bases",
      { "a.py": "from base import Child\nclass Own(Child): pass\nOwn.__mro__[2].x = 1" },
    ],
    [
      "a subclass's method",
      {
        "a.py":
          "from base import Child\nclass Own(Child):\n    def add(self): self.items.append(1)",
      },
    ],
    [
      "a hashed subclass",
      {
        "a.py": "from base import Child\nclass Own(Child): pass",
        "b.py": "from a import Own\nhash(Own())",
      },
    ],
  ])("for a class that is reached through %s", (_, files) =>
    expectLazyAnswersToHold({ "base.py": BASE, ...files }),
  );
});

describe("only what is needed is run", () => {
  const SHOP = {
    "base.py": "class Base:\n    def save(self): pass",
    "cart.py": "from base import Base\nclass Cart(Base): pass",
    "order.py": "from base import Base\nclass Order(Base): pass",
    "patch.py": "import base\nbase.Base.load = print",
    "other.py": "class Other: pass",
    ...BALLAST,
  };

  test("a class takes its imports, and the modules that may patch it", async () => {
    const project = open(SHOP);
    await project.around("Cart", { withDiagnostics: false });
    expect(project.evaluated()).toEqual(["base.py", "cart.py", "patch.py"]);
  });

  test("an edit costs its module and those that import it", async () => {
    const project = open(SHOP);
    const before = await project.analysis();
    project.load({ files: filesOf({ ...SHOP, "base.py": "class Base(dict): pass" }), python: 3 });
    expect(project.evaluated()).toEqual(["ballast.py", "other.py"]);
    const after = await project.analysis();
    expect(orderOf(after, "Cart")).toBe("Cart Base dict object");
    expect(classNamed(after, "Other")).toBe(classNamed(before, "Other"));
  });
});

describe("a patch from another module", () => {
  const FILES = { "base.py": "class Base: pass", "patch.py": "import base\n\nbase.Base.size = 1" };
  const sizeIn = (analysis) => classNamed(analysis, "Base").attributes[0];

  test("is a fact, with its place, if the project imports that module", async () => {
    const size = sizeIn(await analyzeFiles({ ...FILES, "main.py": "import patch" }));
    expect(size.patch).toMatchObject({ isCertain: true, place: { file: "patch.py", line: 3 } });
    expect(size.uncertain).toBeUndefined();
  });

  test.each([
    ["nothing imports it", ""],
    ["only a function does", "def start():\n    import patch"],
    ["another patch may come after it", "import patch, rival"],
  ])("is a doubt if %s", async (_, text) => {
    const rival = "import base\nbase.Base.size = 2";
    const analysis = await analyzeFiles({ ...FILES, "rival.py": rival, "main.py": text });
    expect(sizeIn(analysis).patch.isCertain).toBe(false);
    expect(jsonLookup(analysis.classes, classNamed(analysis, "Base"), "size").certain).toBe(false);
  });
});

test("a chain of imports longer than the stack allows gives the same from either end", async () => {
  const link = (n) => [`m${n}.py`, `from m${n + 1} import Base\nclass C${n}(Base): pass`];
  const texts = Object.fromEntries(Array.from({ length: 400 }, (_, n) => link(n)));
  const analysis = await analyze({
    files: filesOf({ ...texts, "m400.py": "class Base: pass" }),
    python: 3,
  });
  expect(new Set(sourceClasses(analysis.classes).flatMap(({ doubts }) => doubts))).toEqual(
    new Set(),
  );
  expect(orderOf(analysis, "C0")).toBe("C0 Base object");
});
