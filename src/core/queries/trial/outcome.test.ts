import { expect, it } from "vitest";
import { analyze, analyzeSource, classNamed } from "../../../../test/support/analyze";
import type { Analysis } from "../../model/analysis";
import { applyEdits } from "../../model/textEdits";
import { outcomeOf, type Outcome } from "./outcome";
import { trialOf, type Trial } from "./trial";
import { trialEdit } from "./trialEdit";

async function tried(text: string, change: Partial<Trial>): Promise<Outcome> {
  const before = await analyzeSource(text);
  const { id, source } = classNamed(before, "C");
  const written = source?.writtenBases.map((base) => base.text) ?? [];
  const edit = source && trialEdit(text, source, { ...trialOf(written, null, null), ...change });
  return outcomeOf(before, await analyzeSource(applyEdits(text, edit ? [edit] : [])), id);
}

const VIEWS = `
class View:
    def dispatch(self): pass
class Auth(View):
    def dispatch(self): super().dispatch()
class Cache(View):
    def dispatch(self): pass
class C(Auth, Cache):
    def dispatch(self): super().dispatch()
class Below(C): pass
`;

const FIELDS = `
from dataclasses import dataclass
@dataclass
class A:
    a: int = 0
@dataclass
class B:
    b: int
@dataclass
class C(A, B): pass
`;

it("finds a method that stops running though no owner changes", async () => {
  const { causes, objections } = await tried(VIEWS, { bases: ["Cache", "Auth"] });
  expect(causes[0]?.sentence).toBe("Auth.dispatch no longer runs in 2 classes.");
  expect(objections).toEqual([]);
});

it.each([
  ["from enum import Enum\nclass C(str, Enum): pass", ["Enum", "str"], "new enumerations"],
  [FIELDS, ["B", "A"], "non-default argument 'b'"],
  [`${VIEWS}class Both(C, Auth, Cache): pass`, ["Cache", "Auth"], "reject Both"],
  ["class C: pass\nclass Later: pass", ["Later"], "NameError"],
  ["class C: pass", ["Misspelt"], "Misspelt"],
])("objects to %j with the bases %j", async (text, bases, reason) => {
  expect(JSON.stringify((await tried(text, { bases })).objections)).toContain(reason);
});

it("objects to removing a method that an instance needs", async () => {
  const text = `
from abc import ABC, abstractmethod
class Shape(ABC):
    @abstractmethod
    def area(self): pass
class C(Shape):
    def area(self): return 1
C()
`;
  const { objections } = await tried(text, { methods: [{ name: "area" }] });
  expect(objections.map(({ title }) => title)).toEqual(["The code would fail."]);
});

it("objects to a base whose import would be circular", async () => {
  const text = "class Root: pass\nclass C: pass\n";
  const other = { path: "other.py", text: "from main import Root\nclass Mixin(Root): pass\n" };
  const analyzed = (main: string): Promise<Analysis> =>
    analyze({ files: [{ path: "main.py", text: main }, other], python: 3 });
  const before = await analyzed(text);
  const after = await analyzed(`from other import Mixin\n${text.replace("C:", "C(Mixin):")}`);
  expect(outcomeOf(before, after, classNamed(before, "C").id).objections).not.toEqual([]);
});
