import { expect, test } from "@playwright/test";
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeFiles } from "./folders";
import { card, paste, region } from "./helpers";

let folder = "";
const installed = (...path: string[]) => join(folder, "node_modules", "mroscope", ...path);
const command = () => join(folder, "node_modules", ".bin", "mroscope");
// Playwright sets FORCE_COLOR, and Node warns of that if NO_COLOR is set too.
const env = { ...process.env, FORCE_COLOR: undefined };
const shell = (line: string) =>
  spawnSync("bash", ["-o", "pipefail", "-c", line], { cwd: folder, encoding: "utf8", env });

test.beforeAll(() => {
  test.setTimeout(300_000);
  folder = mkdtempSync(join(tmpdir(), "mroscope-package-"));
  execSync(`npm pack --silent --pack-destination "${folder}"`);
  const [tarball] = readdirSync(folder);
  writeFiles(folder, {
    "package.json": "{}",
    "queue.py": "from collections import UserList\nclass Line(UserList): pass\n",
    "broken.py": "class A: pass\nclass B(A, A): pass\n",
    "many.py": Array.from({ length: 3000 }, (_, n) => `class C${n}: pass\n`).join(""),
  });
  execSync(`npm install --offline --no-audit --no-fund ./${tarball}`, { cwd: folder });
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("the package holds the build, the licence and the notices, and needs no other", () => {
  expect(readdirSync(installed()).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  const packages = readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".");
  expect(packages).toEqual(["mroscope"]);
  const notices = (part: string) =>
    readFileSync(installed("dist", part, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["react-dom", "monaco-editor", "d3-dag", "quadprog", "fflate", "inter"]) {
    expect(notices("app")).toMatch(new RegExp(`^(\\S+/)?${name} \\d`, "m"));
  }
  expect(notices("app")).toContain("Pyodide");
  expect(notices("app")).toMatch(/codicon\.ttf.*CC-BY-4\.0/);
  for (const part of ["app", "cli", "api"]) {
    expect(notices(part)).toContain("PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2");
    expect(notices(part)).toMatch(/^SQLAlchemy \S+ \(MIT\)/m);
  }
  for (const name of ["picomatch", "iconv-lite", "smol-toml", "vscode-languageserver"]) {
    expect(notices("cli")).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
});

test("show and check work, with the library's facts", () => {
  expect(shell(`${command()} show queue.py`).stdout).toContain("MutableSequence");
  expect(shell(`${command()} show queue.py --format svg`).stdout).toContain("<svg");
  expect(shell(`${command()} check queue.py`).status).toBe(0);
  expect(shell(`${command()} check broken.py`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("duplicate base class A"),
  });
});

test("the library is imported by name, and reports what the command prints", () => {
  writeFiles(folder, {
    "report.mjs": `import { openProject } from "mroscope";
      const project = await openProject({ paths: ["queue.py", "broken.py"] });
      console.log(JSON.stringify(await project.report(), null, 2));`,
  });
  const { stdout } = shell(`${command()} show queue.py broken.py --format json`);
  expect(stdout).toContain("MutableSequence");
  expect(shell("node report.mjs")).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("the package's files can be resolved by their paths", () => {
  const paths = ["package.json", "package", "dist/cli/mroscope.js", "dist/app/index.html"];
  for (const path of paths) {
    expect(shell(`node -p 'require.resolve("mroscope/${path}")'`).stdout).toContain(path);
  }
});

test("the declarations check a consumer, with no other types installed", () => {
  writeFiles(folder, {
    "consumer.mts": `import { openProject, type JsonLookup, type Project } from "mroscope";
      const project: Project = await openProject({ files: { "a.py": "" }, python: 2 });
      export const order: string[] | null = (await project.class("A")).mro;
      export const lookup: JsonLookup = await project.lookup("A", "save");
      // @ts-expect-error There is no such code.
      (await project.diagnostics()).filter(({ code }) => code === "no-such-code");
      // @ts-expect-error It takes one or the other.
      await openProject({ paths: ["a.py"], files: {} });`,
  });
  for (const module of ["nodenext", "preserve"]) {
    const flags = `--noEmit --strict --lib es2022 --module ${module}`;
    const result = shell(`"${resolve("node_modules/.bin/tsc")}" ${flags} consumer.mts`);
    expect(result).toMatchObject({ status: 0, stdout: "" });
  }
});

test("piping into head ends quietly", () => {
  const result = shell(`${command()} show many.py --format json | head -n 1`);
  expect(result).toMatchObject({ status: 0, stdout: "{\n", stderr: "" });
});

test("the served app draws and runs code", async ({ page }) => {
  const server = spawn(command(), ["--port", "0", "--no-open"], { cwd: folder });
  try {
    const [line] = await once(server.stdout, "data");
    await page.goto(/http:\S+/.exec(String(line))?.[0] ?? "");
    await paste(page, "class Packed: pass\nprint(Packed.__name__.upper(), 6 * 7)\n");
    await expect(card(page, "Packed")).toBeVisible();
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expect(region(page, "Output")).toContainText("PACKED 42", { timeout: 80_000 });
  } finally {
    server.kill();
  }
});
