import { expect, test } from "vitest";
import { locationOf } from "../src/core/model/classes";
import { describeDoubts, distinctDoubts } from "../src/core/model/doubts";
import { traceLookup } from "../src/core/queries/lookup/trace";
import { lookupReport } from "../src/render/text/lookup";
import { analyze, analyzeSource, classNamed } from "./support/analyze";

test("an unresolved base is a doubt that holds its reason", async () => {
  const analysis = await analyzeSource("from nowhere import Base\nclass Leaf(Base): pass");
  const { doubts } = classNamed(analysis, "Leaf");
  const reason = { kind: "module-not-found", module: "nowhere" };
  expect(doubts).toEqual([{ kind: "unknown-base", subject: "Base", reason }]);
  expect(describeDoubts(doubts)).toBe("Base is unknown: the module nowhere was not found.");
});

test("a doubt that arises in two places counts once, at the first", async () => {
  const analysis = await analyzeSource("class A(OrderedDict): pass\nclass B(OrderedDict): pass");
  const doubts = ["A", "B"].flatMap((name) => classNamed(analysis, name).doubts);
  expect(doubts.map(({ place }) => place?.line)).toEqual([1, 2]);
  expect(distinctDoubts(doubts)).toEqual([doubts[0]]);
});

test("a class of the search path keeps its file and its lines", async () => {
  const analysis = await analyze({
    files: [{ path: "main.py", text: "from shelf import Base\nclass Leaf(Base): pass" }],
    dependencies: [{ path: "shelf.py", text: "\nclass Base:\n  def save(self): pass" }],
    python: 3,
  });
  const base = analysis.classes.get("shelf.Base");
  expect([base.origin, base.source, locationOf(base)]).toEqual([
    "library",
    undefined,
    "shelf.py:2",
  ]);
  const report = lookupReport(analysis.classes, [classNamed(analysis, "Leaf")], "save", 3);
  expect(report).toContain("Base.save  shelf.py:3");
});

test("two causes of one change share a sentence", async () => {
  const analysis = await analyzeSource(
    "from far import keep, track\nclass A:\n  size = 1\nkeep(A)\n@track\nclass B(A): pass",
  );
  const { doubts } = traceLookup(analysis.classes, classNamed(analysis, "B").id, "size", "class");
  expect(describeDoubts(doubts)).toBe(
    "size may be added, replaced or removed by @track or keep().",
  );
});

test("a trace says why it passes a name that the source shows", async () => {
  const analysis = await analyzeSource(`from django.db import models
class Base(models.Model):
  class Meta:
    abstract = True
    ordering = ["a"]
class Post(Base):
  class Meta:
    ordering = ["b"]`);
  const { id } = classNamed(analysis, "Post");
  const { steps, result } = traceLookup(analysis.classes, id, "Meta.ordering", "class");
  expect(steps[0]?.text).toBe("Post.Meta is taken out by the metaclass ModelBase.");
  expect(result.text).toContain('["a"]');
});
