import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { openProject } from "./index";

vi.mock("./recordings", () => ({
  readRecording: (file: string) => readFileSync(`public/library/${file}`, "utf8"),
}));
vi.stubEnv("VIRTUAL_ENV", "");
vi.stubEnv("PYTHONPATH", "");
vi.stubEnv("CONDA_PREFIX", "");

const SHOP = {
  "shop/__init__.py": "",
  "shop/base.py": "class Store:\n    def save(self): pass\n",
  "shop/extra.py": "class Extra: pass\n",
  "shop/views.py":
    "from .base import Store\nclass Cart(Store):\n    def save(self): super().save()\n",
};
const BROKEN = "class A: pass\nclass B(A, A): pass\n";
const temporary = mkdtempSync(join(tmpdir(), "mroscope-api-"));

afterAll(() => rmSync(temporary, { recursive: true }));

/** Writes the files into a new folder, and opens some paths of it. */
function openOnDisk(files: Record<string, string>, ...paths: string[]) {
  const folder = mkdtempSync(join(temporary, "project-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return openProject({ paths: paths.map((path) => join(folder, path)) });
}

test("answers alike for texts and for a folder", async () => {
  const project = await openProject({ files: SHOP });
  const report = await project.report();
  expect(await (await openOnDisk(SHOP, "shop")).report()).toStrictEqual(report);
  const cart = await project.class("shop.views.Cart");
  expect(cart).toMatchObject({ file: "shop/views.py", line: 2, attributes: [{ name: "save" }] });
  expect(report.classes).toContainEqual(cart);
  expect(await project.lookup("Cart", "save")).toMatchObject({
    owner: cart.id,
    calls: [cart.id, "shop.base.Store"],
  });
  expect(report.classes).toContainEqual(await project.class("builtins.object"));
});

test("takes a search path, globs to exclude and a version", async () => {
  writeFileSync(join(temporary, "vendor.py"), "class Old: pass\n");
  const project = await openProject({
    files: { "a.py": "import vendor\nclass A(vendor.Old): pass\n", "tests/b.py": BROKEN },
    searchPath: [temporary],
    exclude: ["tests"],
    python: 2,
  });
  expect(await project.class("A")).toMatchObject({ mro: ["a.A", "vendor.Old"], certain: true });
  expect(await project.diagnostics()).toEqual([]);
});

const EXTRA_VIEW = "from .extra import Extra\nclass Cart(Extra): pass\n";

test.each([
  ["a changed file", ["shop"], "shop/base.py", "shop/base.py", BROKEN],
  ["a new file", ["shop"], "shop/admin.py", "shop/admin.py", EXTRA_VIEW],
  ["a deleted file", ["shop"], "shop/base.py", "shop/base.py", null],
  ["a deleted package marker", ["shop"], "shop/__init__.py", "shop/__init__.py", null],
  ["a session in a folder", ["shop"], "shop/base.py", "shop/base.py", ">>> class Store: pass\n"],
  [
    "a session by itself",
    ["shop/base.py"],
    "base.py",
    "shop/base.py",
    ">>> class Store(1): pass\n",
  ],
  ["a new import from the package", ["shop/views.py"], "views.py", "shop/views.py", EXTRA_VIEW],
  ["a byte order mark", ["shop"], "shop/base.py", "shop/base.py", "\ufeffclass Store: pass\r\n"],
])("after %s, the report is that of a first reading", async (_, paths, name, path, text) => {
  const project = await openOnDisk(SHOP, ...paths);
  await project.report();
  await project.update(name, text);
  const { [path]: _old, ...others } = SHOP;
  const fresh = await openOnDisk(text === null ? others : { ...others, [path]: text }, ...paths);
  // The two copies lie in different folders.
  const moved = (report: unknown): string =>
    JSON.stringify(report, null, 1).replace(/project-\w+/g, "");
  expect(moved(await project.report())).toBe(moved(await fresh.report()));
});

test("a deleted file is not imported from the disk", async () => {
  const files = { "a.py": "class A: pass\n", "b.py": "from a import A\nclass B(A): pass\n" };
  const project = await openOnDisk(files, "a.py", "b.py");
  expect((await project.class("B")).certain).toBe(true);
  await project.update("a.py", null);
  expect((await project.class("B")).certain).toBe(false);
});

test("a coding comment does not decode a text again", async () => {
  const project = await openProject({ files: { "a.py": "# coding: latin-1\nclass Café: pass\n" } });
  expect((await project.class("Café")).line).toBe(2);
});

test("a file's diagnostics are its share of them all", async () => {
  const project = await openOnDisk({ "a.py": BROKEN, "b.py": ">>> x = 1\n" }, "a.py", "b.py");
  const [ofA, ofB] = [await project.diagnostics("a.py"), await project.diagnostics("b.py")];
  expect(ofA).toMatchObject([{ code: "duplicate-base", file: "a.py", line: 2 }]);
  expect(ofB).toMatchObject([{ code: "input-repaired", file: "b.py" }]);
  expect(await project.diagnostics()).toEqual([...ofA, ...ofB]);
});

test("calls are answered in order, and one that fails stops no other", async () => {
  const project = await openProject({ files: { "a.py": "class A: pass\n" } });
  const results = await Promise.allSettled([
    project.class("A"),
    project.update("a.py", "\nclass A: pass\n"),
    project.class("Missing"),
    project.class("A"),
  ]);
  expect(results).toMatchObject([
    { value: { line: 1 } },
    { status: "fulfilled" },
    { status: "rejected" },
    { value: { line: 2 } },
  ]);
});

test("changing a result changes no later one", async () => {
  const project = await openProject({ files: SHOP });
  (await project.class("Cart")).mro.length = 0;
  expect((await project.class("Cart")).mro).toHaveLength(3);
});

test("unread files are problems until they are updated, and nothing is printed", async () => {
  const printed = vi.spyOn(console, "error");
  const project = await openOnDisk({ ...SHOP, "shop/blob.py": "\0\0\0" }, "shop", "gone.py");
  expect(project.problems).toMatchObject([
    { path: "shop/blob.py", message: expect.stringContaining("binary") },
    { message: expect.stringContaining("no such file") },
  ]);
  await expect(project.diagnostics("shop/blob.py")).rejects.toThrow("binary");
  await project.update("shop/blob.py", "");
  expect(project.problems).toHaveLength(1);
  expect(printed).not.toHaveBeenCalled();
  expect(process.exitCode).toBeUndefined();
});

test.each([
  [undefined, "must be an object, not undefined"],
  [{}, "either paths or files"],
  [{ paths: ["a"], files: {} }, "not both"],
  [{ path: ["a"] }, "has no option path"],
  [{ paths: "shop" }, "paths must be an array of strings"],
  [{ paths: [] }, "paths needs a file"],
  [{ paths: ["-"] }, "no such file"],
  [{ files: new Map() }, "files must be an object"],
  [{ files: { "/a.py": "" } }, "must be a relative path"],
  [{ files: { "a.py": 1 } }, "The text of a.py must be a string, not 1"],
  [{ files: {}, python: "3" }, "the number 2 or 3, not '3'"],
  [{ files: {}, searchPath: ["nowhere"] }, "nowhere is not one"],
])("refuses to open %j", async (options, message) => {
  await expect(openProject(options)).rejects.toThrow(message);
});

test("refuses a bad question or edit, and stays as it was", async () => {
  const project = await openProject({ files: SHOP });
  await expect(project.class("Carts")).rejects.toThrow("The nearest: shop.views.Cart");
  await expect(project.lookup("Cart")).rejects.toThrow("The attribute's name must be a string");
  await expect(project.diagnostics("views.py")).rejects.toThrow("no file named views.py");
  await expect(project.update("views.py", null)).rejects.toThrow("no file named views.py");
  await expect(project.update("shop/views.py")).rejects.toThrow("must be a string, not undefined");
  await expect(project.update("shop/views.py", "\0")).rejects.toThrow("binary");
  await expect(project.report({ brief: true, attribute: "x" })).rejects.toThrow("brief leaves out");
  expect((await project.class("Cart")).line).toBe(2);
});

test("lists members, and doubts only those that something could change", async () => {
  const text = `from elsewhere import Widget
class Store:
    size = 3
    def save(self, force=False): self.saved = True
class Cart(Store): pass
class Button(Widget, Store):
    def press(self): pass
`;
  const project = await openProject({ files: { "a.py": text } });
  await project.class("Cart");
  const cart = await project.members("Cart");
  expect(cart.membersComplete).toBe(true);
  const common = { owner: "a.Store", certain: true, file: "a.py" };
  expect(cart.members.filter(({ owner }) => owner !== "builtins.object")).toEqual([
    { ...common, name: "size", kind: "variable", line: 3, value: "3" },
    { ...common, name: "save", kind: "method", line: 4, signature: "(self, force=False)" },
  ]);
  const { classes } = await project.report({ members: true });
  expect(classes.find(({ name }) => name === "Cart")).toMatchObject(cart);
  const button = await project.members("Button");
  expect(button.membersComplete).toBe(false);
  const doubted = button.members.filter(({ certain }) => !certain).map(({ name }) => name);
  expect(button.memberDoubts).toMatchObject([{ names: doubted, unlisted: true }]);
  expect(cart.memberDoubts).toEqual([]);
  expect(button.members.filter(({ certain }) => certain)).toMatchObject([{ name: "press" }]);
  expect(await project.lookup("Button", "save")).toMatchObject({
    ownerCertain: false,
    doubts: [{ kind: "unknown-base" }],
  });
});

test("writes a class out, and lists its overrides, as they are after an edit", async () => {
  const project = await openProject({ files: SHOP });
  expect(await project.overrides("Store", "save")).toMatchObject([{ callsParent: true }]);
  await project.update("shop/base.py", "class Store:\n    def save(self): return 7\n");
  const { text, ...flat } = await project.flat("Cart");
  expect(text).toContain("def save(self): return 7");
  expect((await project.report({ class: "Cart", flat: true })).flat).toEqual(flat);
  await expect(project.report({ overrides: "save" })).rejects.toThrow("overrides needs a class");
});
