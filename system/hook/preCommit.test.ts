import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findProgram } from "../programs";

const scratch = mkdtempSync(join(tmpdir(), "mroscope-hook-"));
const cwd = join(scratch, "project");
mkdirSync(join(cwd, "shop"), { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function run(program, ...args) {
  const env = { ...process.env, PRE_COMMIT_HOME: join(scratch, "cache") };
  return spawnSync(program, args, { cwd, env, encoding: "utf8" });
}

// pre-commit clones the last commit, and installs the package from that clone.
test(
  "the real pre-commit installs the hook, which reports on the staged files alone",
  { timeout: 900_000 },
  () => {
    const repo = resolve(".");
    const rev = run("git", "-C", repo, "rev-parse", "HEAD").stdout.trim();
    const files = {
      ".pre-commit-config.yaml": JSON.stringify({
        repos: [{ repo, rev, hooks: [{ id: "mroscope" }] }],
      }),
      "shop/__init__.py": "",
      "shop/base.py":
        "class Door:\n  def open(self): pass\nclass Lock:\n  def open(self): super().open()\n",
      "shop/gate.py": "from .base import Door, Lock\nclass Gate(Door, Lock): pass\n",
      "shop/unstaged.py": "class Broken(int, str): pass\n",
    };
    for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
    run("git", "init");
    run("git", "add", ".pre-commit-config.yaml", "shop/gate.py");

    const failing = run(findProgram("pre-commit"), "run");
    expect(failing.stdout).toMatch(/^shop\/gate\.py:2:7: mixin-skipped /m);
    expect(failing.stdout).not.toContain("unstaged");
    expect(failing.status).toBe(1);

    writeFileSync(
      join(cwd, "shop/gate.py"),
      files["shop/gate.py"].replace("(Door, Lock)", "(Lock, Door)"),
    );
    run("git", "add", "shop/gate.py");
    expect(run(findProgram("pre-commit"), "run")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Passed"),
    });
  },
);
