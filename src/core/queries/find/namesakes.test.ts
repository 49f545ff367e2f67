import { expect, test } from "vitest";
import { analyzeFiles } from "../../../../test/support/project";
import { tellApart } from "./namesakes";

const VIEW = "class View: pass\n";

test.each<[Record<string, string>, string[]]>([
  [{ "a.py": VIEW }, ["View"]],
  [{ "a.py": VIEW, "b.py": VIEW }, ["a.View", "b.View"]],
  [
    { "p/a.py": VIEW, "q/a.py": VIEW, "p/__init__.py": "", "q/__init__.py": "" },
    ["p.a.View", "q.a.View"],
  ],
  [{ "a.py": `class A:\n    ${VIEW}class B:\n    ${VIEW}` }, ["A.View", "B.View"]],
  [{ "a.py": `${VIEW}class View(View): pass` }, ["View (line 1)", "View (line 2)"]],
  [{ "a.py": "from far import View\nclass View(View): pass" }, ["a.View", "far.View"]],
  [{ "a.py": "class View(View): pass" }, ["a.View", "View (not found)"]],
])("the classes of %j are called %j", async (files, labels) => {
  const { classes } = await analyzeFiles(files);
  const views = [...tellApart(classes).values()].filter(({ name }) => name === "View");
  expect(views.map(({ label }) => label)).toEqual(labels);
  expect(views.every((info) => tellApart(classes).get(info.id) === info)).toBe(true);
});

test("a problem's message tells apart the namesakes of its class's order", async () => {
  const { diagnostics } = await analyzeFiles({
    "a.py": "class Part:\n    def __init__(self): self.a = 1",
    "b.py":
      "import a\nclass Part(a.Part):\n    def __init__(self): pass\n    def f(self): return self.a",
  });
  expect(diagnostics[0]?.message).toMatch(/^b.Part.__init__ never reaches a.Part.__init__/);
});
