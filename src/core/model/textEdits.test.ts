import { expect, it } from "vitest";
import type { TextEdit } from "./diagnostics";
import { applyEdits } from "./textEdits";

function edit(line: number, column: number, endColumn: number, text: string): TextEdit {
  return { file: "main.py", line, column, endLine: line, endColumn, text };
}

it("places every edit in the original text, whatever their order", () => {
  const edits = [edit(2, 9, 13, "B, A"), edit(1, 1, 1, "import a\n"), edit(1, 1, 1, "import b\n")];
  expect(applyEdits("x = 1\nclass C(A, B): pass", edits)).toBe(
    "import a\nimport b\nx = 1\nclass C(B, A): pass",
  );
});

it("keeps the file's line endings", () => {
  expect(applyEdits("a\r\nb\r\n", [edit(2, 1, 1, "c\n")])).toBe("a\r\nc\r\nb\r\n");
});

it("starts a new line after a last line that has no ending", () => {
  expect(applyEdits("a", [edit(2, 1, 1, "b\n")])).toBe("a\nb\n");
});
