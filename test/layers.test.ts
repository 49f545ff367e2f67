import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

function lintImport(file, target) {
  const folder = mkdtempSync(join(tmpdir(), "mroscope-lint-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(".oxlintrc.json", join(folder, ".oxlintrc.json"));
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), `import { thing } from "${target}";\nexport default thing;\n`);
  const oxlint = resolve("node_modules/oxlint/bin/oxlint");
  return spawnSync(process.execPath, [oxlint, file], { cwd: folder, encoding: "utf8" });
}

test.each([
  ["src/core/model/a.ts", "../queries/orders/compare"],
  ["src/core/evaluator/deep/a.ts", "../../../app/shell/App"],
  ["src/core/summaries/a.ts", "../evaluator/machine"],
  ["src/app/graph/a.ts", "../../core/evaluator/machine"],
  ["src/app/graph/a.ts", "monaco-editor/editor"],
  ["src/app/editor/a.ts", "d3-selection"],
  ["src/render/layout/a.ts", "d3-zoom"],
  ["src/core/project/a.ts", "node:fs"],
  ["src/sources/archive/a.ts", "node:fs"],
])("%s may not import %s", (file, target) => {
  const { status, stdout } = lintImport(file, target);
  expect(stdout).toMatch(/no-restricted-imports|no-nodejs-modules/);
  expect(status).toBe(1);
});

test.each([
  ["src/core/queries/a.ts", "../model/classes"],
  ["src/app/editor/a.ts", "monaco-editor/editor"],
  ["src/app/graph/a.ts", "d3-selection"],
  ["src/sources/disk/a.ts", "node:fs"],
  ["src/core/queries/a.test.ts", "../project/project"],
])("%s may import %s", (file, target) => {
  expect(lintImport(file, target).status).toBe(0);
});
