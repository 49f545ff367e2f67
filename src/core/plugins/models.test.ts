import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../test/support/analyze";

const programs = import.meta.glob<string>(
  "../../../test/cases/libraries/{attrs,pydantic,sqlalchemy}/*.py",
  { query: "?raw", import: "default", eager: true },
);

async function findings(source: string): Promise<string[]> {
  const { diagnostics } = await analyzeSource(source);
  return diagnostics.flatMap(({ severity, code }) => (severity === "info" ? [] : code));
}

test.each(Object.entries(programs))("%s gets no finding but a dropped field", async (_, source) => {
  expect((await findings(source)).filter((code) => code !== "field-ignored")).toEqual([]);
});

test.each([
  ["attrs", "from attrs import define, field as f\nclass M: x = f()\n@define\nclass C(M): y: int"],
  ["pydantic", "from pydantic import *\nclass M: x = Field()\nclass C(M, BaseModel): y: int"],
])("%s drops a field of a plain mixin", async (_, source) => {
  const { fields } = classNamed(await analyzeSource(source), "C");
  expect(fields?.fields.map(({ name }) => name)).toEqual(["y"]);
  expect(fields?.ignored.map(({ name }) => name)).toEqual(["x"]);
});

test.each([
  ["import attrs\n@attrs.define\nclass C:\n a: int = 1\n b: int", "No mandatory attributes"],
  ["from pydantic import *\nclass C(BaseModel): a = 1", "non-annotated attribute was detected"],
  ["from pydantic import *\nclass P(BaseModel): a: int\nclass C(P): a = 1", "was overridden"],
  [
    "from attrs import *\n@define\nclass A: a: int\n@define\nclass B: b: int\nclass C(A, B): pass",
    "lay-out conflict",
  ],
])("the library refuses %j", async (source, message) => {
  expect(classNamed(await analyzeSource(source), "C").error?.message).toContain(message);
});

test("a hook of a generated __init__ may call the parent's", async () => {
  const source = (body: string): string => `import attrs
class Counter:
    def __init__(self): self.count = 0
    def read(self): return self.count
class Mixin: pass
@attrs.define
class Clock(Mixin, Counter):
    def __attrs_pre_init__(self): ${body}
Clock().read()`;
  expect(await findings(source("Counter.__init__(self)"))).toEqual([]);
  expect(await findings(source("pass"))).toContain("init-not-called");
});
