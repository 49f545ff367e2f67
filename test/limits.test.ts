import { zipSync } from "fflate";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "./support/command";

const command = new BuiltCommand();
beforeAll(() => command.build());
afterAll(() => command.dispose());

const lines = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join("");
const chain = (length) => `class C0: pass\n${lines(length, (n) => `class C${n + 1}(C${n}): pass`)}`;
const archive = (count, bytes) =>
  zipSync(Object.fromEntries(Array.from({ length: count }, (_, n) => [`m${n}.py`, bytes])), {
    level: 1,
  });

function show(name, content, options = [], heap = 1024) {
  if (content !== null) command.write(name, content);
  const env = { NODE_OPTIONS: `--max-old-space-size=${heap}` };
  return command.run(["show", name, "--format", "json", ...options], "", { env });
}

test.each([
  ["2,000 ancestors", "chain.py", () => chain(20_000)],
  [
    "3,000,000 ancestors",
    "broom.py",
    () => chain(1900) + lines(2000, (n) => `class X${n}(C1900): pass`),
  ],
  ["100,000 classes", "many.py", () => lines(100_001, (n) => `class C${n}: pass`)],
  ["limit of 20 MB", "large.py", () => "x = 1\n".repeat(12_000_000)],
  ["2,500,000 tokens", "dense.py", () => `x = [${"1,".repeat(1_300_000)}]`],
  ["2,500,000 tokens", "body.py", () => `def f():\n x = [${"1,".repeat(1_300_000)}]`],
  ["100 MB", "bomb.zip", () => archive(6, new Uint8Array(19_000_000).fill(35))],
  ["20,000 Python files", "files.zip", () => archive(20_001, new Uint8Array())],
])("past %s, the command refuses in one line", (limit, name, content) => {
  const { status, stdout, stderr } = show(name, content());
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(limit)]);
});

test("code that does not fit in Node's heap is refused before Node gives up", () => {
  const { status, stderr } = show(
    "heavy.zip",
    archive(400, Buffer.from("x = f(1)\n".repeat(3000))),
    [],
    256,
  );
  expect(status).toBe(2);
  expect(stderr).toContain("--max-old-space-size");
});

test.each([
  ["a list", () => `x = [${"1,".repeat(1_000_000)}]`],
  ["a list in a function", () => `def f():\n x = [${"1,".repeat(1_000_000)}]`],
  ["an f-string", () => `x = f"${"{a}".repeat(2_000_000)}"`],
  ["escapes", () => `x = "${"\\n".repeat(5_000_000)}"`],
  ["broken lines", () => "= =\n".repeat(300_000)],
  ["attributes", () => `class A:\n${lines(500_000, (n) => ` x${n} = 1`)}`],
])("one file with %s too large for the heap is refused in one line", (_, content) => {
  const { status, stdout, stderr } = show("huge.py", content(), [], 100);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining("--max-old-space-size")]);
});

test("millions of blank lines take no heap", () => {
  const blank = "\n".repeat(6_000_000);
  const { classes } = JSON.parse(show("blank.py", `x = [${blank}]\nclass A: pass`, [], 100).stdout);
  expect(classes[0]).toMatchObject({ name: "A", line: 6_000_002 });
});

test("a ladder of 60 diamonds has its order, and a call that doubles at each rung is cut short", () => {
  const rung = (n) =>
    `class L${n}(D${n}):\n def f(self): D${n}.f(self)\nclass R${n}(D${n}):\n def f(self): D${n}.f(self)\n` +
    `class D${n + 1}(L${n}, R${n}):\n def f(self): L${n}.f(self); R${n}.f(self)`;
  const code = `class D0:\n def f(self): pass\n${lines(60, rung)}`;
  const report = JSON.parse(show("ladder.py", code, ["--class", "D60", "--attribute", "f"]).stdout);
  expect(report.classes.find(({ name }) => name === "D60").mro).toHaveLength(182);
  expect(report.lookups[0].truncated).toBe(true);
});

test("50,000 nested brackets are a syntax error, as in CPython, and cost no class", () => {
  const code = `x = ${"(".repeat(50_000)}${")".repeat(50_000)}\nclass After: pass\n`;
  const { classes, diagnostics } = JSON.parse(show("brackets.py", code).stdout);
  expect(classes[0].name).toBe("After");
  expect(diagnostics[0].message).toBe("too many nested parentheses");
});

test("a factory that calls itself gives an order that is not certain", () => {
  const code = "def f(b):\n class A(f(b), f(b)): pass\n return f(A)\nclass B(f(object)): pass\n";
  const { classes } = JSON.parse(show("factory.py", code).stdout);
  expect(classes.find(({ name }) => name === "B").certain).toBe(false);
});

test("an archive's ../ names stay inside it, and a loop of links is read once", () => {
  const zip = zipSync({ "../../up.py": Buffer.from("class A: pass\n") });
  expect(JSON.parse(show("up.zip", zip).stdout).classes[0].file).toBe("up.py");

  command.write("loop/inner/m.py", "class A: pass\n");
  symlinkSync("..", join(command.folder, "loop/inner/again"));
  const files = JSON.parse(show("loop", null).stdout).classes.flatMap(({ file }) => file ?? []);
  expect(files).toEqual(["loop/inner/m.py"]);
});

test("a file past the limit costs no other file of its folder, but fails the command", () => {
  command.write("mixed/large.py", "#".repeat(21 * 2 ** 20));
  command.write("mixed/small.py", "class Small: pass\n");
  const { status, stdout, stderr } = show("mixed", null);
  expect(status).toBe(2);
  expect(stderr).toContain("mixed/large.py: it is larger than the limit of 20 MB");
  expect(JSON.parse(stdout).classes[0].name).toBe("Small");
});
