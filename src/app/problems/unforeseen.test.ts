import { expect, it } from "vitest";
import { analyzeSource } from "../../../test/support/analyze";
import { applyEdits } from "../../core/model/textEdits";
import { unforeseenFailure } from "./unforeseen";

async function verdictsOn(text: string): Promise<(string | undefined)[]> {
  const before = await analyzeSource(text);
  const fixes = before.diagnostics.flatMap(({ fixes = [] }) => fixes);
  const verdicts: (string | undefined)[] = [];
  for (const { edits } of fixes.filter(({ changesBases }) => changesBases)) {
    const after = await analyzeSource(applyEdits(text, edits));
    verdicts.push(unforeseenFailure(before.classes, after.classes)?.error?.kind);
  }
  return verdicts;
}

it("passes the fixes of a plain class", async () => {
  const text = "class A: pass\nclass B(A): pass\nclass C(A, B): pass\n";
  expect(await verdictsOn(text)).toEqual([undefined, undefined]);
});

it("catches a fix that puts a dataclass's fields out of order", async () => {
  const text = `
from dataclasses import dataclass
@dataclass
class Sized:
    size: int = 0
    def save(self): pass
@dataclass
class NamedMixin:
    name: str
    def save(self): super().save()
@dataclass
class C(Sized, NamedMixin): pass
`;
  expect(await verdictsOn(text)).toEqual(["dataclass-field-order"]);
});
