import { expect, it } from "vitest";
import { analyzeSource, classNamed } from "../../../../test/support/analyze";
import { applyEdits } from "../../model/textEdits";
import { trialOf, type Trial } from "./trial";
import { trialEdit } from "./trialEdit";

async function edited(text: string, change: Partial<Trial>): Promise<string> {
  const { source } = classNamed(await analyzeSource(text), "C");
  if (!source) throw new Error("C has no statement.");
  const written = source.writtenBases.map((base) => base.text);
  const edit = trialEdit(text, source, { ...trialOf(written, null, null), ...change });
  return edit ? applyEdits(text, [edit]) : text;
}

it.each([
  ["(A, B)", ["B", "A"], "(B, A)"],
  ["(A, B)", ["B"], "(B)"],
  ["(A, B)", [], ""],
  ["(\n  A,\n)", [], ""],
  ["(A,  # why\n)", [], "(# why\n)"],
  ["(A, metaclass=M)", [], "(metaclass=M)"],
  ["(A)", ["N"], "(N)"],
  ["(A, A)", ["A"], "(A)"],
  ["", ["N", "O"], "(N, O)"],
  ["()", ["N"], "(N)"],
  ["[T: (int, str)]", ["N"], "[T: (int, str)](N)"],
  ["(metaclass=M)", ["N"], "(N, metaclass=M)"],
  ["(A, B, flag=True)", ["B", "N"], "(B, N, flag=True)"],
  ["(\n  A,  # a\n  B,  # b\n)", ["B", "N", "A"], "(\n  B,  # b\n  N,\n  A,  # a\n)"],
  ["(*both, G[int, str])", ["G[int, str]", "*both"], "(G[int, str], *both)"],
])("gives class C%j the bases %j", async (header, bases, expected) => {
  expect(await edited(`class C${header}: pass\n`, { bases })).toBe(`class C${expected}: pass\n`);
});

it.each([
  ["  def f(self): pass", "  pass\n"],
  ["  @a\n  @b(\n    1)\n  async def f(self):\n    return 1  # one\n\n  x = 1\n", "  x = 1\n"],
  [
    "  x = 1\n\n  def f(self):\n    pass\n\n  # of g\n  def g(self): pass\n",
    "  x = 1\n\n  # of g\n  def g(self): pass\n",
  ],
  ["  def f(self):\n    return '''\na\n'''\n\n\n# next\ny = 2\n", "  pass\n\n\n# next\ny = 2\n"],
  ["  @property\n  def f(self): pass\n  @f.setter\n  def f(self, v): pass\n", "  pass\n"],
  ["  if x:\n    def f(self): pass\n  y = 1\n", "  if x:\n    pass\n  y = 1\n"],
])("removes the method f from %j", async (body, expected) => {
  const result = await edited(`class C:\n${body}`, { methods: [{ name: "f" }] });
  expect(result).toBe(`class C:\n${expected}`);
});

it("renames a method where the class body names it, in the file's line endings", async () => {
  const code = (name: string): string =>
    `if x:\r\n class C:\r\n  @property\r\n  def ${name}(self): return self.f\r\n  @${name}.setter\r\n  def ${name}(self, v): pass\r\n  g = ${name}\r\n`;
  expect(await edited(code("f"), { methods: [{ name: "f", newName: "size" }] })).toBe(code("size"));
});

it.each([
  [undefined, "The body of C uses f"],
  ["class", "cannot be a name"],
  ["a b", "cannot be a name"],
  ["g", "already has a method g"],
])("refuses to turn f into %j", async (newName, reason) => {
  const code = "class C:\n  def f(self): pass\n  def g(self): pass\n  h = f\n";
  await expect(edited(code, { methods: [{ name: "f", newName }] })).rejects.toThrow(reason);
});

it.each([
  [
    '"""Doc."""\n@d\nclass C: pass\n',
    '"""Doc."""\nfrom abc import ABC\n\n\n@d\nclass C(ABC): pass\n',
  ],
  [
    "import os  # x\n\nclass C: pass\nimport re\n",
    "import os  # x\nfrom abc import ABC\n\nclass C(ABC): pass\nimport re\n",
  ],
])("imports an added base in %j", async (code, expected) => {
  const imports = [
    { base: "ABC", module: "abc" },
    { base: "Dropped", module: "other" },
  ];
  expect(await edited(code, { bases: ["ABC"], imports })).toBe(expected);
});

it("takes a saved order without edits, unless the statement has other bases now", () => {
  expect(trialOf(["A", "B"], ["B", "A"], null).bases).toEqual(["B", "A"]);
  expect(trialOf(["A", "X"], ["B", "A"], null).bases).toEqual(["A", "X"]);
});
