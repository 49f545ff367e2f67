import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";
import { WHOLE_FORMS } from "../../../test/support/pasteForms";

const command = new BuiltCommand();
const SESSION = `>>> 1 + 1
2
>>> class Pen:
...     def write(self): pass
...
>>> class Quill(Pen, Pen): pass
`;

beforeAll(() => command.build());
afterAll(() => command.dispose());

function show(path, input) {
  const report = JSON.parse(command.run(["show", path, "--format", "json"], input).stdout);
  return { ...report, classes: report.classes.filter(({ origin }) => origin === "source") };
}

test("notes a repair of standard input, and gives the original lines and columns", () => {
  const { classes, diagnostics } = show("-", SESSION);
  expect(classes).toMatchObject([
    { name: "Pen", line: 3, attributes: [{ name: "write", line: 4 }] },
    { name: "Quill", line: 6 },
  ]);
  const [unprompted] = show("-", "class Pen: pass\nclass Quill(Pen, Pen): pass\n").diagnostics;
  expect(diagnostics).toMatchObject([
    { code: "input-repaired", severity: "info", message: "Removed prompts and their output." },
    { code: "duplicate-base", line: 6, column: unprompted.column + ">>> ".length },
  ]);
});

test("a notebook's lines are those of its JSON", () => {
  const json = WHOLE_FORMS["a notebook"]("class Pen:\n    pass");
  command.write("pens.ipynb", json);
  const line = json.split("\n").findIndex((text) => text.includes("class Pen")) + 1;
  expect(show("pens.ipynb").classes).toMatchObject([{ name: "Pen", file: "pens.ipynb", line }]);
});

test("code on one line stays on that line, and the guess is named", () => {
  const { classes, diagnostics } = show("-", "\nclass Pen: ink = 1 class Quill(Pen): pass");
  expect(classes.map(({ line }) => line)).toEqual([2, 2]);
  expect(diagnostics[0].message).toContain("a guess");
});

test("a file in a folder is not repaired", () => {
  command.write("desk/session.py", SESSION);
  const codes = show("desk").diagnostics.map(({ code }) => code);
  expect(codes).toContain("syntax");
  expect(codes).not.toContain("input-repaired");
});

test("another language is unreadable input", () => {
  expect(command.run(["check", "-"], "class Quill extends Pen {}")).toEqual({
    status: 2,
    stdout: "",
    stderr: "mroscope: Cannot read standard input: it looks like JavaScript, not Python.\n",
  });
});
