import { expect, test } from "vitest";
import { withQuotes } from "../../api/files/quotes";
import type { Diagnostic } from "../../core/model/diagnostics";
import { findingsOf } from "./findings";
import { conciseReport, fullReport, summary, type Paint } from "./text";

const plain: Paint = (_style, text) => text;
const PLACE = { file: "a.py", line: 2, column: 2, endLine: 2, endColumn: 7 };

function diagnostic(classId: string, more: Partial<Diagnostic> = {}): Diagnostic {
  const message = `In ${classId}.`;
  return { ...PLACE, code: "shared-mutable", severity: "warning", message, classId, ...more };
}

test("a cause, or else a code and a place, makes one finding", () => {
  const findings = findingsOf([
    diagnostic("A"),
    diagnostic("A", { message: "Also this." }),
    diagnostic("B"),
    diagnostic("C", { line: 5, cause: "one" }),
    diagnostic("D", { line: 6, cause: "one", severity: "error" }),
    diagnostic("E", { line: 7 }),
  ]);
  expect(conciseReport(findings, plain).split("\n")).toEqual([
    "a.py:2:2: shared-mutable In A. Also this. (affects 2 classes)",
    "a.py:6:2: shared-mutable In D. (affects 2 classes)",
    "a.py:7:2: shared-mutable In E.",
    "",
  ]);
  expect(summary(findings, 1)).toBe(
    "Found 1 error and 2 warnings in 1 file. The baseline hides 1 finding.",
  );
});

test("a terminal gets the source line and the fix, without control characters", () => {
  const fixes = [{ title: "Rename it", edits: [{ ...PLACE, text: "goods" }] }];
  const quoted = withQuotes([diagnostic("A", { fixes })], () => "class A:\n\titems = '\u001b'");
  expect(fullReport(findingsOf(quoted), plain)).toBe(`a.py:2:2: shared-mutable In A.
  2 |     items = ' '
    |     ^^^^^
    fix: Rename it
    +     goods = ' '

`);
});
