import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";
import { DIAMOND } from "../../../test/support/figures";

const command = new BuiltCommand();
const SOURCE = `${DIAMOND}\nclass Meta(type): pass\nclass Other(Cached, metaclass=Meta): pass`;

beforeAll(() => command.build());
afterAll(() => command.dispose());

function show(...args: string[]): string {
  const { status, stdout, stderr } = command.run(["show", "-", ...args], SOURCE);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

test.each([
  ["svg", "<svg ", 'class="badge c3"'],
  ["dot", "digraph ", "C3 3"],
  ["mermaid", "classDiagram\n", "C3 3"],
  ["plantuml", "@startuml\n", "C3 3"],
  ["tree", "class ", "── Store"],
])("prints %s, and --class narrows it to the class's order", (format, start, order) => {
  const whole = show("--format", format);
  expect(whole.slice(0, start.length)).toBe(start);
  expect(whole).toContain("Ledger");
  const narrow = show("--format", format, "--class", "Other");
  expect(narrow).toContain(order);
  expect(narrow).not.toMatch(/\b(Ledger|Audited|Meta)\b/);
});

test("draws a flow, which needs a class", () => {
  const flow = ["--flow", "save", "--format"];
  expect(show("--class", "Ledger", ...flow, "svg")).toContain(">The flow of Ledger.save<");
  expect(show("--class", "Ledger", ...flow, "mermaid")).toContain("c4: save (never runs)");
  const { stderr } = command.run(["show", "-", ...flow, "svg"], SOURCE);
  expect(stderr).toContain("needs --class NAME");
});

test("warns of a diagram that Mermaid refuses, and still prints it", () => {
  const names = Array.from({ length: 500 }, (_, n) => `${"step".repeat(30)}${n}`);
  const source = [
    "class Job:",
    "    def run(self):",
    ...names.map((name) => `        self.${name}()`),
    ...names.map((name) => `    def ${name}(self): pass`),
  ].join("\n");
  const run = (...args: string[]) => command.run(["show", "-", "--format", ...args], source);
  const { status, stdout, stderr } = run("mermaid");
  expect(status).toBe(0);
  expect(stderr).toContain(`${stdout.length.toLocaleString("en")} characters`);
  expect(stderr).toContain("--class NAME");
  expect(run("mermaid", "--class", "Job", "--flow", "run").stderr).toMatch(/50,000.*--flow/);
  expect(run("plantuml").stderr).toBe("");
});

// This one is last, as it deletes a part of the build.
test("the reports run without the layout code", () => {
  const chunks = join(command.folder, "cli");
  const drawing = readdirSync(chunks).filter((name) => name.startsWith("drawAnalysis"));
  expect(drawing).toHaveLength(1);
  for (const name of drawing) rmSync(join(chunks, name));
  expect(JSON.parse(show("--format", "json")).version).toBe(1);
});
