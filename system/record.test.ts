import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findProgram } from "./programs";

const PYTHON = process.env.PYTHON ?? findProgram("python3");
const folder = mkdtempSync(join(tmpdir(), "mroscope-"));
afterAll(() => rmSync(folder, { recursive: true }));

// The package has the name of one of the recorder's own modules.
const FILES = {
  "members/__init__.py": `print("noise", end="")
import enum
class Touchy:
    def __getattr__(self, name): raise RuntimeError(name)
    def __get__(self, instance, owner): return self
Made = type("Made", (dict,), {"__module__": "builtins", 3: 4})
Made.touchy = property(Touchy())
def __getattr__(name): raise (RuntimeError if name == "lazy" else AttributeError)(name)
class Meta(enum.EnumMeta): pass
class Left(Exception): pass
class Right(Exception): pass
`,
  "members/crashes.py": "import os; os._exit(7)",
  "members/exits.py": "raise SystemExit(1)",
  "members/hangs.py": "import time; time.sleep(600)",
  "members/later.py": "from . import Made\nclass Later(Made): pass",
  "app/main.py": `from members import later, Left, Right, Meta
class A(later.Later): pass
class B(Left, Right): pass
class C(Meta): pass
`,
};

function run(...args: string[]) {
  return spawnSync(process.execPath, [resolve("dist/cli/mroscope.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
  });
}

test("records past modules that print, exit, crash and hang", () => {
  for (const name of ["members", "app"]) mkdirSync(join(folder, name));
  for (const [path, text] of Object.entries(FILES)) writeFileSync(join(folder, path), text);
  const { status, stdout, stderr } = run(
    "record",
    "members",
    "--output",
    "facts.json",
    "--interpreter",
    PYTHON,
    "--timeout",
    "3",
  );
  expect(stderr).toContain("This runs code");
  expect(stderr).toContain("members.crashes: Python ended with status 7");
  expect(stderr).toContain("members.exits: SystemExit");
  expect(stderr).toContain("members.hangs: it did not finish in 3 s");
  expect(stdout).toMatch(/^Recorded .* left out 3 modules/);
  expect(status).toBe(0);

  const shown = run("show", "app", "--brief", "--facts", "facts.json").stdout;
  expect(shown).toContain("A → Later → Made → dict → object");
  expect(shown).toContain("C → Meta → EnumType → type → object");
  expect(shown).not.toContain("Not certain");
  expect(run("check", "app", "--facts", "facts.json").status).toBe(0);
});
