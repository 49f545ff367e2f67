import { expect, test } from "vitest";
import { withCurrentIds } from "../src/app/view/renamedModules";
import { ownPythonFiles } from "../src/sources/paths";
import { analyzeFiles, classNamed, orderOf } from "./support/project";

const base = (parent: string): string => `class Base(${parent}): pass\n`;
const user = (module: string): string => `from ${module} import Base\nclass Mine(Base): pass\n`;
const EXTENDS = "from pkgutil import extend_path\n__path__ = extend_path(__path__, __name__)\n";

/** In each, `Mine` extends the `Base` that is a `dict`. */
const LAYOUTS: [name: string, id: string, files: Record<string, string>][] = [
  [
    "services with one package name",
    "test_it.Mine",
    {
      "r/a/app/__init__.py": base("list"),
      "r/billing/src/app/__init__.py": base("dict"),
      "r/billing/tests/test_it.py": user("app"),
    },
  ],
  [
    "a service's module and a shared one, at the top of a zip",
    "test_it.Mine",
    {
      "utils.py": base("list"),
      "a/utils.py": base("set"),
      "billing/utils.py": base("dict"),
      "billing/tests/test_it.py": user("utils"),
    },
  ],
  [
    "a service whose package has no __init__.py",
    "main.Mine",
    {
      "r/a/app/__init__.py": "",
      "r/a/app/models.py": base("list"),
      "r/b/app/models.py": base("dict"),
      "r/b/main.py": user("app.models"),
    },
  ],
  [
    "far roots of which one has the module",
    "run.Mine",
    {
      "r/a/app/__init__.py": "",
      "r/b/app/__init__.py": "",
      "r/b/app/models.py": base("dict"),
      "r/tools/run.py": user("app.models"),
    },
  ],
  [
    "a stray __init__.py above a package of the same name",
    "shop.views.Mine",
    {
      "shop/__init__.py": "",
      "shop/shop/__init__.py": "",
      "shop/shop/base.py": base("dict"),
      "shop/shop/views.py": user("shop.base"),
    },
  ],
  [
    "a stray __init__.py above src",
    "shop.views.Mine",
    {
      "r/__init__.py": "",
      "r/src/shop/__init__.py": base("dict"),
      "r/src/shop/views.py": user("shop"),
    },
  ],
  [
    "a package with no __init__.py",
    "tools.run.Mine",
    {
      "r/tools/collections.py": `import collections\nclass Other(collections.deque): pass\n${base("dict")}`,
      "r/tools/run.py": user(".collections"),
    },
  ],
  [
    "a namespace package across folders",
    "ns.two.Mine",
    { "r/a/ns/one.py": base("dict"), "r/b/ns/two.py": user(".one") },
  ],
  [
    "extend_path",
    "main.Mine",
    {
      "r/a/ns/__init__.py": EXTENDS,
      "r/a/main.py": "from ns import two\nclass Mine(two.Base): pass",
      "r/b/ns/__init__.py": EXTENDS,
      "r/b/ns/two.py": base("dict"),
    },
  ],
  [
    "dots in the names of a folder and a file",
    "shop.v2.a.b.Mine",
    { "shop.v2/__init__.py": "", "shop.v2/base.py": base("dict"), "shop.v2/a.b.py": user(".base") },
  ],
  [
    "a package in a folder with its version",
    "shop.views.Mine",
    { "shop-1.0/__init__.py": base("dict"), "shop-1.0/views.py": user("shop") },
  ],
  [
    "a package's contents, where a pack has its name",
    "rest_framework.generics.Mine",
    { "__init__.py": "", "views.py": base("dict"), "generics.py": user("rest_framework.views") },
  ],
  [
    "a package's contents with relative imports",
    "views.Mine",
    { "__init__.py": base("dict"), "views.py": user(".") },
  ],
  [
    "a package named like a loaded module",
    "site.views.Mine",
    { "site/__init__.py": "", "site/base.py": base("dict"), "site/views.py": user(".base") },
  ],
  [
    "a file that does hide the standard library",
    "main.Mine",
    { "r/queue.py": base("dict"), "r/main.py": user("queue") },
  ],
];

test.for(LAYOUTS)("finds the base in %s", async ([, id, files]) => {
  const analysis = await analyzeFiles(files);
  expect(orderOf(analysis, "Mine")).toBe("Mine Base dict object");
  expect(classNamed(analysis, "Mine")).toMatchObject({ id, doubts: [] });
  expect(analysis.diagnostics).toEqual([]);
});

test("a module that two roots may provide is a doubt, and no error", async () => {
  const analysis = await analyzeFiles({
    "r/a/utils.py": base("list"),
    "r/b/utils.py": base("dict"),
    "r/tools/run.py": "from utils import Base\nclass Mine(Base, dict): pass",
  });
  const reason = { kind: "ambiguous-module", paths: ["r/a/utils.py", "r/b/utils.py"] };
  expect(classNamed(analysis, "Mine").doubts).toMatchObject([{ reason }]);
  expect(analysis.diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
});

test("a file does not replace a module that CPython has loaded", async () => {
  const analysis = await analyzeFiles({
    "r/abc.py": "class ABC(dict): pass",
    "r/main.py": "import abc\nclass Mine(abc.ABC): pass",
  });
  expect(orderOf(analysis, "Mine")).toBe("Mine ABC object");
});

test("a package stays one when its module is named like a library that it imports", async () => {
  const analysis = await analyzeFiles({
    "shop/__init__.py": "",
    "shop/celery.py": "from celery import Celery\napp = Celery()",
    "shop/tasks.py": "from celery import Task\nclass Mine(Task): pass",
  });
  expect(classNamed(analysis, "Mine").id).toBe("shop.tasks.Mine");
});

test("a folder with conda-meta holds no project code", () => {
  const paths = ["r/main.py", "r/env/conda-meta/history", "r/env/lib/python3.14/os.py"];
  expect([...ownPythonFiles(paths)]).toEqual(["r/main.py"]);
});

test("a saved view follows modules whose names have changed", async () => {
  const { classes } = await analyzeFiles({
    "r/__init__.py": "",
    "r/shop/__init__.py": base("dict"),
    "r/shop/views.py": user("shop"),
    "r/tools/a.py": "class A: pass\nclass A: pass",
    "r/tools/b.py": "from .a import A",
  });
  const saved = {
    classId: "r.shop.views.Mine",
    pair: ["?shop.Base", "builtins.dict"],
    unfolded: ["a.A#2", "gone.Gone"],
    scope: { module: "r.shop", focus: "r.shop.Base", opened: ["a.A"] },
  };
  expect(withCurrentIds(saved, classes)).toEqual({
    classId: "shop.views.Mine",
    pair: ["shop.Base", "builtins.dict"],
    unfolded: ["tools.a.A#2", "gone.Gone"],
    scope: { module: "shop", focus: "shop.Base", opened: ["tools.a.A"] },
  });
});
