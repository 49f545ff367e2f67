import { expect, test } from "vitest";
import { analyze, analyzeSource } from "../../../test/support/analyze";
import { edited } from "../../../test/support/edits";
import type { Diagnostic } from "../model/diagnostics";

async function warnings(source: string): Promise<Diagnostic[]> {
  return (await analyzeSource(source)).diagnostics.filter(({ severity }) => severity !== "info");
}

test.each([
  ["class Twice(int, int): pass", "class Twice(int): pass"],
  [
    "class Tag(str):\n\tdef __eq__(self, o): return type(o) is Tag and super().__eq__(o)",
    "class Tag(str):\n\t__hash__ = str.__hash__\n\tdef __eq__(self, o): return type(o) is Tag and super().__eq__(o)",
  ],
  [
    "class Bag:\n  items = []\n  def add(self): self.items.append(1)",
    "class Bag:\n  items = []\n\n  def __init__(self):\n    self.items = []\n  def add(self): self.items.append(1)",
  ],
  [
    "class Bag:\n  items = {}\n  def __init__(me):\n    'Doc.'\n    me.items[1] = 2",
    "class Bag:\n  items = {}\n  def __init__(me):\n    'Doc.'\n    me.items = {}\n    me.items[1] = 2",
  ],
  [
    "from abc import abstractmethod\nclass Job:\n  @abstractmethod\n  def run(self): ...",
    "from abc import ABC, abstractmethod\nclass Job(ABC):\n  @abstractmethod\n  def run(self): ...",
  ],
  [
    "try: a()\r\nexcept Exception:\r\n  b()\r\nexcept KeyError:\r\n  if c:\r\n    d()\r\ne()",
    "try: a()\r\nexcept KeyError:\r\n  if c:\r\n    d()\r\nexcept Exception:\r\n  b()\r\ne()",
  ],
])("the fix for %j ends its warning", async (source, expected) => {
  const [warning] = await warnings(source);
  expect(edited(source, warning?.fixes?.[0]?.edits ?? [])).toBe(expected);
  expect(await warnings(expected)).toEqual([]);
});

test.each([
  "self.lower() == other.lower()",
  "super().__eq__(other) or len(self) == len(other)",
  "super().__eq__(other.lower())",
])("the old hash is not offered for an __eq__ that returns %s", async (result) => {
  const [warning] = await warnings(`class Tag(str):\n def __eq__(self, other): return ${result}`);
  expect(warning).toMatchObject({ code: "hash-dropped", fixes: [] });
});

test("a clause is not moved above one that it would hide", async () => {
  const [warning] = await warnings("try: a()\nexcept OSError: pass\nexcept IOError: pass");
  expect(warning).toMatchObject({ code: "unreachable-except", fixes: [] });
});

test("an exception that only a clause names gets no entry in the classes", async () => {
  const { classes, facts } = await analyzeSource(
    "class Lost(KeyError): pass\ntry: a()\nexcept LookupError: pass\nexcept OSError: pass",
  );
  expect(facts.tries[0]?.map(({ caught }) => caught[0]?.classId)).toEqual([
    "builtins.LookupError",
    null,
  ]);
  expect(classes.has("builtins.OSError")).toBe(false);
});

test.each([
  ["# mroscope: ignore[duplicate-base]", []],
  ["# noqa  # mroscope: ignore", []],
  ["# mroscope: ignore[final-base]", ["duplicate-base"]],
])("%j leaves %j", async (comment, codes) => {
  const found = await warnings(`class Twice(int, int): pass  ${comment}`);
  expect(found.map(({ code }) => code)).toEqual(codes);
});

test("classes are followed through imports", async () => {
  const files = Object.entries({
    "shop/__init__.py": "",
    "shop/base.py": "import abc\nclass Store(abc.ABC):\n @abc.abstractmethod\n def save(self): ...",
    "shop/use.py":
      "from . import base\nfrom .base import Store as S\ndef make():\n base.Store()\n S()",
  }).map(([path, text]) => ({ path, text }));
  const { diagnostics } = await analyze({ files, python: 3 });
  expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual([
    "shop/use.py:4",
    "shop/use.py:5",
  ]);
  expect(diagnostics[0]?.message).toBe(
    "Store() raises TypeError: Store.save is still abstract in Store.",
  );
});

test("an abstract method is found through a very long line of classes", async () => {
  const heirs = Array.from({ length: 1900 }, (_, index) => `class C${index + 1}(C${index}): pass`);
  const source = ["from collections.abc import Sized as C0", ...heirs, "C1900()"].join("\n");
  expect((await warnings(source)).map(({ code }) => code)).toEqual(["abstract-instantiated"]);
}, 60_000);

test("a statement that is meant to fail is a note", async () => {
  const { diagnostics } = await analyzeSource(
    "try:\n class Flag(bool): pass\nexcept TypeError: pass",
  );
  expect(diagnostics).toMatchObject([{ code: "final-base", severity: "info" }]);
});

test("a warning that rests on assumed imports says so", async () => {
  const [warning] = await warnings("class Edit(UpdateView, LoginRequiredMixin): pass");
  expect(warning?.code).toBe("mixin-skipped");
  expect(warning?.message).toMatch(/This assumes "from django.* import UpdateView" and "from/);
});
