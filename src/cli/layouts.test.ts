import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../test/support/command";

const command = new BuiltCommand();
const SITE = "lib/python3.14/site-packages";
const base = (parent: string): string => `class Base(${parent}): pass\n`;
const user = (module: string): string => `from ${module} import Base\nclass Mine(Base): pass\n`;

beforeAll(() => command.build(), 120_000);
afterAll(() => command.dispose());

/** For each class named Mine, its file and the built-in class that it extends. */
function show(args: string, env = {}): { found: string[]; stderr: string } {
  const { stdout, stderr } = command.run(["show", ...args.split(" "), "--format=json"], "", {
    env,
  });
  const { classes } = JSON.parse(stdout) as {
    classes: { name: string; file: string; mro: string[] }[];
  };
  const mine = classes.filter(({ name }) => name === "Mine");
  return { found: mine.map(({ file, mro }) => `${file} ${mro.at(-2)}`), stderr };
}

test("two files of one name get parent folders, and each its own neighbours", () => {
  command.writeAll({
    "a/tests/test_m.py": user("helper"),
    "a/tests/helper.py": base("dict"),
    "b/tests/test_m.py": user("helper"),
    "b/tests/helper.py": base("list"),
  });
  const both = ["a/tests/test_m.py builtins.dict", "b/tests/test_m.py builtins.list"];
  expect(show("a/tests/test_m.py b/tests/test_m.py").found).toEqual(both);
  expect(show("a/tests b/tests").found).toEqual(both);
  command.write("b/tests/other.py", user("helper"));
  expect(show("a/tests/test_m.py b/tests/other.py").found).toEqual([
    "test_m.py builtins.dict",
    "other.py builtins.list",
  ]);
  expect(command.run(["check", "a/tests/test_m.py", "b/tests/test_m.py"]).status).toBe(0);
});

test("one file finds its package without an __init__.py, and past a stray one", () => {
  command.writeAll({
    "tools/run.py": user(".base"),
    "tools/base.py": base("dict"),
    "stray/__init__.py": "",
    "stray/shop/__init__.py": base("list"),
    "stray/shop/views.py": user("shop"),
  });
  expect(show("tools/run.py").found).toEqual(["run.py builtins.dict"]);
  expect(show("stray/shop/views.py").found).toEqual(["views.py builtins.list"]);
});

test("a module is found by a link's name", () => {
  command.writeAll({ "linked/real/base.py": base("dict"), "linked/main.py": user("alias.base") });
  symlinkSync(
    join(command.folder, "linked/real"),
    join(command.folder, "linked/alias"),
    "junction",
  );
  expect(show("linked").found).toEqual(["linked/main.py builtins.dict"]);
});

test("a package that extends its path goes on across the search path", () => {
  const init = '__path__ = __import__("pkgutil").extend_path(__path__, __name__)';
  command.writeAll({
    "first/ns/__init__.py": init,
    "second/ns/__init__.py": init,
    "second/ns/two.py": base("dict"),
    "extended/main.py": user("ns.two"),
  });
  const { found } = show("extended --search-path first --search-path second");
  expect(found).toEqual(["extended/main.py builtins.dict"]);
});

test("environments are followed as Python follows them", () => {
  const at = (path: string): string => join(command.folder, path);
  const mapping = JSON.stringify({ edited: at("work/code"), "ns.single": at("work/one") });
  command.writeAll({
    "p/pyproject.toml": "",
    "p/.venv/pyvenv.cfg": `home = ${at("system/bin")}\ninclude-system-site-packages = true\n`,
    [`p/.venv/${SITE}/kit.py`]: base("dict"),
    [`p/.venv/${SITE}/__editable___edited_1_finder.py`]: `MAPPING: dict[str, str] = ${mapping}\n`,
    [`system/${SITE}/wide.py`]: base("set"),
    "work/code/__init__.py": "from .inner import Base",
    "work/code/inner.py": base("tuple"),
    "work/one.py": base("str"),
    "other/conda-meta/history": "",
    [`other/${SITE}/kit.py`]: base("int"),
    "extra/kit.py": base("list"),
    "p/app/a.py": user("kit"),
    "p/app/b.py": user("wide"),
    "p/app/c.py": user("edited"),
    "p/app/d.py": user("ns.single"),
  });
  expect(show("p/app")).toEqual({
    found: [
      "a.py builtins.dict",
      "b.py builtins.set",
      "c.py builtins.tuple",
      "d.py builtins.str",
    ].map((line) => `app/${line}`),
    stderr: `mroscope: Using the environment in ${join("p", ".venv")}.\n`,
  });
  const other = { found: ["a.py builtins.int"], stderr: "" };
  expect(show("p/app/a.py --search-path other")).toEqual(other);
  expect(show("p/app/a.py", { VIRTUAL_ENV: "other" })).toEqual(other);
  expect(show("p/app/a.py", { PYTHONPATH: "extra" }).found).toEqual(["a.py builtins.list"]);
});
