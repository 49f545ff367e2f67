import { expect, test } from "vitest";
import { analyzeSource } from "../../../../test/support/analyze";
import { analyzeFiles } from "../../../../test/support/project";

async function relationsIn(body: string, rest = ""): Promise<string[]> {
  const { facts, classes } = await analyzeSource(`from dataclasses import field
from typing import *
class Part: pass
class Whole:
    ${body.replaceAll("\n", "\n    ")}
class Later: pass
${rest}`);
  return facts.relations.map(({ kind, from, to, attribute, many }) => {
    const [owner, part] = [from, to].map((id) => (id && classes.get(id)?.name) ?? "?");
    return `${owner}.${attribute} ${kind} ${part}${many ? "*" : ""}`;
  });
}

test.each([
  ["def f(self): self.p = Part()", "Part"],
  ["def f(self): self.p, self.n = Later(), 1", "Later"],
  ["def f(self):\n    made = Part()\n    self.p = made", "Part"],
  ["def f(self, p: Part): self.p = p", "Part"],
  ["def f(self, p=None): self.p = p or Part()", "Part"],
  ["def f(self, *ps: Part): self.p = list(ps)", "Part*"],
  ["def f(self): self.p: Optional[Later] = None", "Later"],
  ["def f(self): self.p = [Part() for _ in range(4)]", "Part*"],
  ["def f(self): self.p = [Part()] * 4", "Part*"],
  ["def f(self): self.p = {1: Part()}", "Part*"],
  ["def f(self): self.p.append(Part())", "Part*"],
  ["def f(self, p: Part): self.p[1] = p", "Part*"],
  ["p = Part()", "Part"],
  ["p = field(default_factory=Part)", "Part"],
  ["p: Part | Later | None", "Part Later"],
  ["p: 'Whole | None'", "Whole"],
  ["p: 'dict[str, list[Later]]'", "Later*"],
  ["p: tuple['Part', ...]", "Part*"],
  ["p: Annotated[Part, Later]", "Part"],
  ["class Inner: pass\np: Inner", "Inner"],
  ["p: type[Part]", ""],
  ["p: Callable[[Part], Later]", ""],
  ["p: Literal['Part']", ""],
  ["p = Part", ""],
  ["def f(self, Part): self.p = Part()", ""],
  ["def f(self, other): other.p = Part()", ""],
  ["class Field:\n    def __get__(self, o, t): pass\np = Field()", ""],
])("%j holds %j", async (body, parts) => {
  const expected = parts.split(" ").filter(Boolean);
  expect(await relationsIn(body)).toEqual(expected.map((part) => `Whole.p has ${part}`));
});

const FORWARD = "\ndef __getattr__(self, name): return getattr(self.p, name)";

test.each([
  ["def __init__(self): self.p = Part()", "Part"],
  ["def __init__(self, p): self.p: Part = p", "Part"],
  ["def __init__(self, p): self.p = p", "?"],
  ["def __init__(self, p): self.p = p or Part()", "?"],
  ["def __init__(self): self.p = [Part()]", "?"],
  ["p: Part | Later", "?"],
])("%j delegates to %s", async (body, part) => {
  expect((await relationsIn(body + FORWARD)).at(-1)).toBe(`Whole.p delegates ${part}`);
});

test("a subclass that supplies the part delegates to it", async () => {
  const subclass = "class Sub(Whole):\n    def __init__(self): self.p = Part()";
  expect(await relationsIn(FORWARD, subclass)).toContain("Sub.p delegates Part");
});

test("a part may be imported for type checking only", async () => {
  const whole = `from typing import TYPE_CHECKING
if TYPE_CHECKING:
    from .parts import Part
class Whole:
    p: "Part"
`;
  const { facts } = await analyzeFiles({
    "shop/__init__.py": "",
    "shop/parts.py": "class Part: pass",
    "shop/whole.py": whole,
  });
  expect(facts.relations).toMatchObject([{ to: "shop.parts.Part" }]);
});

test("a private part goes by its runtime name", async () => {
  const body = `p = Part()${FORWARD}`.replace(/\bp\b/g, "__p");
  expect(await relationsIn(body)).toContain("Whole._Whole__p delegates Part");
});
