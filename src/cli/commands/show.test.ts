import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";

const command = new BuiltCommand();
const SITE = "env/lib/python3.14/site-packages";

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "code/shop/__init__.py": "",
    "code/shop/base.py": "class Base: pass\nclass Broken(int, int): pass",
    "code/shop/web/__init__.py": "",
    "code/shop/web/mixins.py": "from shop.base import Base\nclass Mixin(Base): pass",
    "code/shop/web/views.py":
      "from .mixins import Mixin\nfrom ..base import Base\nclass View(Mixin, Base): pass",
    "code/shop/tests/test_it.py": "class Case: pass",
    "code/shop/sandbox/pyvenv.cfg": "",
    "code/shop/sandbox/tool.py": "class Tool: pass",
    "code/extra/__init__.py": "from shop.base import Base\nclass Extra(Base): pass",
    "uses.py": "from kit import Part\nclass Mine(Part): pass",
    [`${SITE}/kit/__init__.py`]: "from linked import Root\nclass Part(Root): pass",
    [`${SITE}/editable.pth`]: "import site\n../../../../checkout\n",
    "checkout/linked.py": "class Root: pass",
    "mixed/good.py": "class Good: pass",
    "mixed/bad.py": Uint8Array.of(0xc3),
    "loop/inner/a.py": "class A: pass",
    "old.py": "class A: pass\nclass B(A): pass\nclass C(A): pass\nclass D(B, C): print 'old'",
    "kit.whl": zipSync({
      "kit/__init__.py": strToU8("from .a import A\nclass B(A): pass"),
      "kit/a.py": strToU8("class A: pass"),
    }),
  });
});
afterAll(() => command.dispose());

/** The source classes by name, with the names of their orders. */
function show(args, options) {
  const result = command.run(["show", ...args.split(" "), "--format=json"], "", options);
  const { classes, diagnostics } = JSON.parse(result.stdout);
  const nameOf = (id) => classes.find((info) => info.id === id).name;
  const own = classes
    .filter(({ origin }) => origin === "source")
    .map((info) => [info.name, { ...info, order: info.mro?.map(nameOf).join(" ") }]);
  return { ...result, diagnostics, classes: Object.fromEntries(own) };
}

test.each([
  ["code/shop", ".", "shop/web/views.py"],
  ["code/shop/", ".", "shop/web/views.py"],
  [".", "code/shop", "shop/web/views.py"],
  ["code", ".", "code/shop/web/views.py"],
  ["code/shop/web/views.py code", ".", "code/shop/web/views.py"],
  ["code/shop/web", ".", "web/views.py"],
  ["code/shop/web/views.py", ".", "views.py"],
])("`%s` in %s resolves the package's imports, and names the file %s", (paths, cwd, file) => {
  expect(show(paths, { cwd }).classes.View).toMatchObject({
    file,
    module: "shop.web.views",
    order: "View Mixin Base object",
    certain: true,
  });
});

test("the rest of a file's package is a library, whose faults are not reported", () => {
  const { classes, diagnostics } = show("code/shop/web/views.py");
  expect(Object.keys(classes)).toEqual(["View"]);
  expect(diagnostics).toEqual([]);
});

test("the folder that holds a package is on the search path", () => {
  expect(show("code/extra").classes.Extra.order).toBe("Extra Base object");
});

test("reads imports from --search-path and from the active environment", () => {
  const resolved = { order: "Mine Part Root object", certain: true };
  expect(show("uses.py").classes.Mine.certain).toBe(false);
  expect(show(`uses.py --search-path ${SITE}`).classes.Mine).toMatchObject(resolved);
  expect(show("uses.py", { env: { VIRTUAL_ENV: "env" } }).classes.Mine).toMatchObject(resolved);
});

test("passes over a virtual environment", () => {
  const names = Object.keys(show("code/shop").classes);
  expect(names.sort()).toEqual(["Base", "Broken", "Case", "Mixin", "View"]);
});

test.each(["tests", "tests/", "test_*.py", "shop/tests/**", "**/tests/*", "./code/shop/tests"])(
  "--exclude %s leaves out what it matches",
  (glob) => {
    const { classes } = show(`code/shop --exclude ${glob} --exclude views.py`);
    expect(Object.keys(classes).sort()).toEqual(["Base", "Broken", "Mixin"]);
  },
);

test("names an archive's files by their paths inside it", () => {
  expect(show("kit.whl").classes.B).toMatchObject({ file: "kit/__init__.py", order: "B A object" });
});

test("an unreadable file gets one line, and the rest loads", () => {
  expect(show("mixed")).toMatchObject({
    status: 0,
    stderr: "mroscope: Cannot read mixed/bad.py: it is not UTF-8 text.\n",
    classes: { Good: { certain: true } },
  });
});

test("a PATH that gives nothing fails the command, and the others are still shown", () => {
  expect(show("missing.py kit.whl")).toMatchObject({ status: 2, classes: { A: { line: 1 } } });
});

test("links that loop or lead upwards bring in nothing twice", () => {
  symlinkSync("..", join(command.folder, "loop/inner/back"));
  symlinkSync("..", join(command.folder, "loop/above"));
  symlinkSync("inner", join(command.folder, "loop/alias"));
  symlinkSync("self.py", join(command.folder, "loop/self.py"));
  const { classes, stderr } = show("loop");
  expect(Object.values(classes).map(({ file }) => file)).toEqual(["loop/inner/a.py"]);
  expect(stderr).toBe("mroscope: Cannot read loop/self.py: its links go round in a loop.\n");
});

test("--python 2 gives classic classes the depth-first order", () => {
  expect(show("old.py --python 2")).toMatchObject({ classes: { D: { order: "D B A C" } } });
  const { stdout } = command.run(["show", "old.py", "--python=2"]);
  expect(stdout).toContain("Classic class, depth-first: D → B → A → C");
});

test("knows the standard library from the facts beside the app", () => {
  command.write("handler.py", "import logging\nclass Quiet(logging.StreamHandler): pass");
  expect(show("handler.py").classes.Quiet.order).toBe(
    "Quiet StreamHandler Handler Filterer object",
  );
});

test("--brief gives the same classes, without attributes or problems", () => {
  const code = "class A:\n    size = 1\nclass B(A): pass\nclass C(A, A): pass\n";
  const show = (...args: string[]) => command.run(["show", "-", ...args], code);
  for (const args of [[], ["--class", "B"]]) {
    const { classes } = JSON.parse(show("--format", "json", ...args).stdout);
    expect(JSON.parse(show("--format", "json", "--brief", ...args).stdout)).toEqual({
      version: 1,
      classes: classes.map((entry) => ({ ...entry, attributes: [] })),
      diagnostics: [],
    });
  }
  const { stdout } = show("--brief");
  expect(stdout).toContain("MRO: B → A → object");
  expect(stdout).not.toMatch(/size|Problems/);
  for (const option of ["--attribute size", "--format tree"]) {
    expect(show("--brief", ...option.split(" "))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--brief leaves out the attributes"),
    });
  }
});

test("--members lists whose each name is, and marks an owner that is not certain", () => {
  const source = `from away import Far
class Store:
    limit = 1
class Cart(Far, Store):
    def save(self): pass
`;
  const { stdout } = command.run(["show", "-", "--members", "--class", "Cart"], source);
  expect(stdout).toMatch(/Not certain: Far is unknown.*\n +Cart +method +save\(self\)\n +Store\? /);
  const refused = command.run(["show", "-", "--members", "--brief"], source);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("--members needs") });
});

test("--flow gives a flow for each class that has the method, and refuses a class that lacks it", () => {
  const source =
    "class A:\n  def go(self): self.step()\n  def step(self): pass\nclass B(A):\n  def step(self): pass\nclass C: pass";
  const run = (...args) => command.run(["show", "-", "--flow", "go", ...args], source);
  const { flows } = JSON.parse(run("--format", "json").stdout);
  expect(flows).toHaveLength(2);
  expect(flows[1].root.calls).toMatchObject([
    { attribute: "step", owner: flows[1].class, via: "self", line: 5, certain: true, calls: [] },
  ]);
  expect(flows[1].root.calls[0].neverRuns).toEqual([flows[0].class]);
  expect(run("--class", "C")).toMatchObject({
    status: 2,
    stderr: /no method or property named go/,
  });
});
