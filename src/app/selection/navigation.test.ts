import { beforeEach, expect, test } from "vitest";
import { analyzeSource } from "../../../test/support/analyze";
import { useAnalysis } from "../analysis/store";
import { useView } from "../view/store";
import { followCursor, reconcileSelection, useNavigation } from "./navigation";

const BASES = "class A: pass\nclass B(A): pass\n";

async function selectionAfter(text: string, replaced = false): Promise<string | undefined> {
  const analysis = await analyzeSource(text);
  const before = replaced ? null : useAnalysis.getState().analysis.classes;
  useAnalysis.setState({ analysis });
  reconcileSelection(analysis, before, new Map());
  const { classId } = useView.getState();
  return classId === null ? undefined : analysis.classes.get(classId)?.name;
}

beforeEach(async () => {
  useNavigation.setState({ cursor: null });
  await selectionAfter(`${BASES}class C(B): pass\n`, true);
});

test("an edit keeps the selection, and a replacement chooses afresh", async () => {
  const longer = `${BASES}class C(B): pass\nclass D(C): pass\n`;
  expect(await selectionAfter(longer)).toBe("C");
  expect(await selectionAfter(longer, true)).toBe("D");
});

test("a deleted class gives way to the most instructive one", async () => {
  expect(await selectionAfter(BASES)).toBe("B");
});

test("a half-typed name selects no other class", async () => {
  followCursor({ file: "main.py", line: 3, column: 7 }, "typed");
  expect(await selectionAfter(`${BASES}class (B): pass\n`)).toBeUndefined();
  expect(await selectionAfter(`${BASES}class N(B): pass\n`)).toBe("N");
});
