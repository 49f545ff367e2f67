import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readFileSet } from "./readFileSet";

const CODE = strToU8("class A: pass\n");
const loose = (...paths) => paths.map((path) => ({ path, bytes: CODE }));
const zipOf = (...paths) => zipSync(Object.fromEntries(paths.map((path) => [path, CODE])));
const pathsOf = ({ files }) => files.map(({ path }) => path);

const CLUTTERED = [
  "shop/a.py",
  "shop/venv/__init__.py",
  "shop/._a.py",
  "shop/README.md",
  "shop/dist/shop.whl",
  "shop/.git/hook.py",
  "shop/node_modules/gyp.py",
  "shop/any-name/pyvenv.cfg",
  "shop/any-name/bin/activate_this.py",
  "shop/lib/site-packages/six.py",
  "__MACOSX/shop/a.py",
];

test.each([
  ["a folder", loose(...CLUTTERED)],
  ["an archive", [{ path: "shop.ZIP", bytes: zipOf(...CLUTTERED) }]],
])("keeps only the project's own Python files of %s", (_, entries) => {
  const project = readFileSet(entries);
  expect(pathsOf(project)).toEqual(["shop/a.py", "shop/venv/__init__.py"]);
  expect(project.problems).toEqual([]);
});

test("reads a file that is chosen by itself, whatever its extension", () => {
  expect(pathsOf(readFileSet(loose("notes.txt")))).toEqual(["notes.txt"]);
});

test("reads a project whose own folder is a virtual environment", () => {
  expect(pathsOf(readFileSet(loose("shop/pyvenv.cfg", "shop/a.py")))).toEqual(["shop/a.py"]);
});

test("makes an archive's paths plain and relative", () => {
  const bytes = zipOf("./a.py", "b\\b.py", "/c.py", "../d.py");
  expect(pathsOf(readFileSet([{ path: "x.whl", bytes }]))).toEqual([
    "a.py",
    "b/b.py",
    "c.py",
    "d.py",
  ]);
});

test("gives one message for each thing that it cannot read, and loads the rest", () => {
  const project = readFileSet([
    { path: "cut.zip", bytes: zipOf("a.py").subarray(0, 40) },
    { path: "docs.zip", bytes: zipOf("README.md") },
    { path: "shop/bad.py", bytes: Uint8Array.of(0xc3) },
    ...loose("shop/good.py"),
    { path: "shop/good.py", bytes: strToU8("other = 1") },
  ]);
  expect(project.files).toEqual([{ path: "shop/good.py", text: "class A: pass\n" }]);
  expect(project.problems.map(({ message }) => message)).toEqual([
    "Cannot read cut.zip: it is damaged, or not a zip archive.",
    "Cannot read docs.zip: it holds no Python files.",
    "Cannot read shop/bad.py: it is not UTF-8 text.",
    "Two files are named shop/good.py. Only the first is read.",
  ]);
});

test("a damaged entry costs no other entry of its archive", () => {
  const bytes = zipOf("a.py", "b.py", "c.py");
  const firstData = 30 + "a.py".length;
  bytes.fill(0xff, firstData, firstData + 4);
  const project = readFileSet([{ path: "x.zip", bytes }]);
  expect(pathsOf(project)).toEqual(["b.py", "c.py"]);
  expect(project.problems.map(({ path }) => path)).toEqual(["a.py"]);
});

test.each([
  ["a changed letter", 0, (view) => view.setUint8(30 + "a.py".length + "class ".length, 66)],
  ["an understated size", 6, (view, directory) => view.setUint32(directory + 24, 7, true)],
])("an entry with %s is reported, and not read as other code", (_, level, damage) => {
  const bytes = zipSync(
    { "a.py": CODE, "b.py": CODE.slice(1), "empty.py": CODE.slice(0, 0) },
    { level },
  );
  const view = new DataView(bytes.buffer);
  damage(view, view.getUint32(bytes.length - 6, true));
  const project = readFileSet([{ path: "x.zip", bytes }]);
  expect(pathsOf(project)).toEqual(["b.py", "empty.py"]);
  expect(project.problems.map(({ path }) => path)).toEqual(["a.py"]);
});
