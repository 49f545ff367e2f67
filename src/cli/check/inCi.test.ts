import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import { strToU8, zipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand, type CommandResult } from "../../../test/support/command";

const command = new BuiltCommand();
const PLAIN = { NO_COLOR: "", FORCE_COLOR: "" };
const ODD = "odd/a, 100% é#.py";
const TWICE = "class A: pass\nclass B(A, A): pass\n";
const basket = (name: string): string =>
  `class ${name}:\n    items = []\n    def add(self, item): self.items.append(item)\n`;

function run(args: string, cwd = ".", env = {}): CommandResult {
  return command.run(args.split(" "), TWICE, { cwd, env: { ...PLAIN, ...env } });
}

function found(args: string, cwd = "."): string[] {
  return run(`check ${args}`, cwd).stdout.match(/^.*?:\d+(?=:\d+: )/gm) ?? [];
}

beforeAll(async () => {
  await command.build();
  const cells = [{ cell_type: "code", source: TWICE.split(/(?<=\n)/) }];
  command.writeAll({
    "repo/src/app/__init__.py": "",
    "repo/src/app/x.py": TWICE,
    "repo/docs/index.md": "",
    "repo/dist/shop.whl": zipSync({ "shop/views.py": strToU8(TWICE) }),
    "repo/notes/a.ipynb": JSON.stringify({ cells }, null, 1),
    "broken/src/bad.py": Uint8Array.of(0xc3),
    "broken/src/good.py": "",
    "two/a.py": TWICE + basket("Basket"),
    "set/a.py": TWICE + basket("Basket"),
    "set/pyproject.toml": '[tool.mroscope]\nignore = ["shared-mutable"]',
    "typo/pyproject.toml": '[tool.mroscope]\nselect = ["mixin-skiped"]',
    [ODD]: TWICE + basket("Basket"),
  });
});
afterAll(() => command.dispose());

test.each([
  [".", "repo", "src/app/x.py:2"],
  ["src/app/x.py", "repo", "src/app/x.py:2"],
  ["../src", "repo/docs", "../src/app/x.py:2"],
  [".", "repo/src/app", "x.py:2"],
  ["dist/shop.whl", "repo", "dist/shop.whl/shop/views.py:2"],
  ["notes/a.ipynb", "repo", "notes/a.ipynb:7"],
  ["-", "repo", "stdin.py:2"],
  [".", "broken", "src/bad.py:1"],
])("check %s in %s prints %s", (path, cwd, place) => {
  expect(found(path, cwd)).toEqual([place]);
});

test("the JSON keeps file and gains path, and show's text has the path", () => {
  for (const name of ["check", "show"]) {
    const { diagnostics } = JSON.parse(run(`${name} . --format json`, "repo").stdout);
    expect(diagnostics).toMatchObject([{ file: "repo/src/app/x.py", path: "src/app/x.py" }]);
  }
  expect(run("show src/app/x.py", "repo").stdout).toMatch(
    /class A {2}src\/app\/x\.py:1[^]* src\/app\/x\.py:2:\d+: duplicate-base/,
  );
});

test.each([
  ["two --select duplicate-base", ["two/a.py:2"]],
  ["two --select duplicate-base,shared-mutable --ignore duplicate-base", ["two/a.py:4"]],
  ["two --ignore duplicate-base --ignore shared-mutable", []],
  ["set", ["set/a.py:2"]],
  ["set --ignore duplicate-base", ["set/a.py:4"]],
  ["set --select shared-mutable", ["set/a.py:4"]],
])("check %s", (args, places) => {
  expect(found(args)).toEqual(places);
  expect(run(`check ${args} --format json`).status).toBe(places.length > 0 ? 1 : 0);
});

test.each([
  ["two --ignore shared-mutible", "Did you mean shared-mutable?"],
  ["typo", "Did you mean mixin-skipped?"],
  ["two --baseline none.json", "Cannot read the baseline none.json"],
  ["two --baseline package.json", "package.json is not a baseline"],
  ["two --write-baseline two/a.py", "two/a.py is for code"],
])("check %s is refused", (args, message) => {
  const stderr = expect.stringContaining(message);
  expect(run(`check ${args}`)).toMatchObject({ status: 2, stdout: "", stderr });
});

test("a baseline survives moved lines and folders, and lets new findings through", () => {
  command.write("old/src/a.py", basket("Basket") + TWICE);
  expect(run("check . --write-baseline known.json", "old")).toMatchObject({ status: 0 });
  command.writeAll({
    "new/known.json": readFileSync(join(command.folder, "old/known.json")),
    "new/pyproject.toml": '[tool.mroscope]\nbaseline = "known.json"',
    "new/src/a.py": `\n\n${TWICE}${basket("Basket")}class Gift(Basket): pass\n`,
  });
  expect(run("check a.py", "new/src")).toMatchObject({ status: 0, stdout: "" });
  command.write("new/src/a.py", basket("Cart") + basket("Basket") + TWICE + TWICE);
  expect(found("new/src")).toEqual(["new/src/a.py:2", "new/src/a.py:10"]);
  command.write("new/src/a.py", basket("Cart"));
  expect(found("new/src")).toEqual(["new/src/a.py:2"]);
});

test("a class that repeats a known cause is new", () => {
  const known = `class Page:
    def open(self): return 1
class Login:
    def open(self): return super().open()
class Admin(Page, Login): pass
`;
  command.write("again.py", known);
  run("check again.py --write-baseline again.json");
  command.write("again.py", `${known}class Shop(Page, Login): pass\n`);
  expect(found("again.py --baseline again.json")).toEqual(["again.py:6"]);
});

test("classes that fail with their base are one finding, at the base", () => {
  command.writeAll({
    "fall/z.py": TWICE,
    "fall/a.py": "from z import B\nclass C(B): pass\nclass D(C): pass",
  });
  expect(run("check fall").stdout).toMatch(/^fall\/z\.py:2:.*\(affects 3 classes\)\n$/);
});

test("a pipe gets colour only by force, and no summary", () => {
  const plain = { stdout: expect.not.stringContaining("\u001b"), stderr: "" };
  expect(run("check two")).toMatchObject(plain);
  expect(run("check two", ".", { FORCE_COLOR: "1", NO_COLOR: "1" })).toMatchObject(plain);
  expect(run("check two", ".", { FORCE_COLOR: "1" }).stdout).toContain("\u001b[31mduplicate-base");
});

test("--format github escapes its properties and its message", () => {
  expect(run("check odd --format github").stdout).toMatch(
    /^::error title=mroscope \(duplicate-base\),file=odd\/a%2C 100%25 é#\.py,line=2,endLine=2,col=\d+,endColumn=\d+::odd\/a, 100%25 é#\.py:2:.*\n::warning .*\n$/,
  );
});

test("--format sarif is valid by the schema", () => {
  const load = createRequire(import.meta.url);
  const ajv = new Ajv({ schemaId: "auto", format: "full" });
  ajv.addMetaSchema(load("ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(load("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
  const [log, ...others] = ["odd", "broken", "two --select syntax"].map((args) =>
    JSON.parse(run(`check ${args} --format sarif`).stdout),
  );
  for (const one of [log, ...others]) expect(validate(one) || validate.errors).toBe(true);
  expect(validate({ ...log, version: "2" })).toBe(false);
  const physicalLocation = {
    artifactLocation: { uri: "odd/a%2C%20100%25%20%C3%A9%23.py" },
    region: { startLine: 2 },
  };
  expect(log.runs[0].results).toMatchObject([
    { ruleId: "duplicate-base", level: "error", locations: [{ physicalLocation }] },
    { ruleId: "shared-mutable", level: "warning" },
  ]);
});
