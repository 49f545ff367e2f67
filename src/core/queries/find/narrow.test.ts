import { expect, test } from "vitest";
import { analyzeSource, sourceClasses } from "../../../../test/support/analyze";
import { classesNamed, narrowTo } from "./narrow";

test.each(["Inner", "Outer.Inner", "main.Outer.Inner"])("finds a class as %s", async (name) => {
  const { classes } = await analyzeSource("class Outer:\n    class Inner: pass\n");
  expect(classesNamed(classes, name).map((info) => info.qualname)).toEqual(["Outer.Inner"]);
});

test("keeps ancestors and metaclasses, and drops other classes with their problems", async () => {
  const analysis = await analyzeSource(`class Meta(type): pass
class Base(metaclass=Meta): pass
class Leaf(Base): pass
class Broken(Base, Base): pass
`);
  const narrowed = narrowTo(analysis, classesNamed(analysis.classes, "Leaf"));
  expect(sourceClasses(narrowed).map(({ name }) => name)).toEqual(["Meta", "Base", "Leaf"]);
  expect(narrowed.diagnostics).toEqual([]);
});
