import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

const run = promisify(execFile);

test("the last commit installs globally from a git URL, and works", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "mroscope-git-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const commit = (await run("git", ["rev-parse", "HEAD"])).stdout.trim();
  const url = `git+${pathToFileURL(process.cwd()).href}#${commit}`;
  // The packages are in npm's cache since the checkout's own install.
  const quick = ["--prefer-offline", "--no-audit", "--no-fund"];
  await run("npm", ["install", "--global", "--prefix", cwd, ...quick, url], { cwd });

  writeFileSync(join(cwd, "line.py"), "from collections import UserList\nclass L(UserList): pass");
  const { stdout } = await run(join(cwd, "bin", "mroscope"), ["show", "line.py"], { cwd });
  expect(stdout).toContain("MutableSequence");
  for (const file of ["app/index.html", "api/index.d.ts"])
    expect(existsSync(join(cwd, "lib/node_modules/mroscope/dist", file)), file).toBe(true);
});
