import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../test/support/command";

const command = new BuiltCommand();

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "site/pyproject.toml": `
[tool.mroscope]
search-path = ["vendor"]
exclude = ["shop/drafts"]
[tool.mroscope.loaders]
"shop.loading.get_class" = ["shop.forks.{0}:{1}", "shop.apps.{0}:{1}"]
shop.loading.get_classes = "shop.apps.{0}:{1}"`,
    "site/vendor/kit.py": "class Part: pass",
    "site/shop/__init__.py": "",
    "site/shop/loading.py":
      "from nowhere import find\ndef get_class(a, b): return find(a, b)\ndef get_classes(a, b): return find(a, b)",
    "site/shop/apps/cart.py": "class Cart: pass\nclass Line: pass\nclass Total: pass",
    "site/shop/forks/cart.py": "from shop.apps import cart\nclass Cart(cart.Cart): pass",
    "site/shop/drafts/old.py": "class Draft: pass",
    "site/shop/views.py": `
from kit import Part
from shop.loading import get_class, get_classes
Line, Total = get_classes("cart", ["Line", "Total"])
class Page(get_class("cart", "Cart"), get_class("cart", "Line"), Total, Part): pass`,
  });
});
afterAll(() => command.dispose());

const show = (...args) =>
  JSON.parse(command.run(["show", "site/shop", "--format", "json", ...args]).stdout).classes;

test("the settings above a path give loaders, a search path and what to leave out", () => {
  const classes = show();
  expect(classes.map(({ name }) => name)).not.toContain("Draft");
  expect(classes.find(({ name }) => name === "Page")).toMatchObject({
    certain: true,
    bases: ["shop.forks.cart.Cart", "shop.apps.cart.Line", "shop.apps.cart.Total", "kit.Part"],
  });
});

test("a flag wins over its key", () => {
  expect(show("--exclude", "forks").map(({ name }) => name)).toContain("Draft");
});

test.each([
  ["[tool.mroscope]\nexlude = []", "has no key exlude. Did you mean exclude?"],
  ["[tool.mroscope]\nfacts = ['lost.json']", "bad/lost.json"],
  ["[tool.mroscope]\npython = 4", "python in [tool.mroscope] takes 2 or 3."],
  ['[tool.mroscope.loaders]\nget = "a:{0}"', "loaders in [tool.mroscope] takes entries such as"],
  ["[tool.mroscope]\nexclude = [", "bad/pyproject.toml:2: "],
])("refuses %j", (settings, message) => {
  command.writeAll({ "bad/pyproject.toml": settings, "bad/a.py": "class A: pass" });
  expect(command.run(["check", "bad/a.py"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a broken pyproject.toml with no such table is not ours to judge", () => {
  command.writeAll({ "other/pyproject.toml": "[project", "other/a.py": "class A: pass" });
  expect(command.run(["check", "other"]).status).toBe(0);
});

test("the text ends with what stayed uncertain, and what would resolve it", () => {
  const source =
    "from kit.a import A\nfrom kit.b import B\nclass C(A): pass\nclass D(B): pass\nclass E: pass";
  expect(command.run(["show", "-"], source).stdout).toMatch(
    /Uncertain orders: 2 of 3 classes\. By cause:\n {2}2 {2}kit was not found\. Add the source of kit.*"mroscope record kit"\.\n$/,
  );
});
