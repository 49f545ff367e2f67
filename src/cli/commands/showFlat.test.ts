import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";
import type { JsonFlat, JsonReport } from "../../render/json/format";

const command = new BuiltCommand();

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "site/kit.py": `class Store:
    limit = 1
    fields = ["a"]
    fields += ["b"]
    class Meta:
        ordering = ["name"]
        label = "store"
    def save(self):
        return "stored"
    def load(self):
        return "loaded"
class Depot(Store):
    class Meta(Store.Meta):
        label = "depot"
`,
    "shop/__init__.py": "",
    "shop/carts.py": `from kit import Store
class Cart(Store):
    limit = 2; size = 3
    class Meta(Store.Meta):
        label = "cart"
    def save(self):
        super().save()
    def load(self): pass
    @property
    def total(self): return 0
    @total.setter
    def total(self, value): pass
`,
    "shop/others.py": `from .carts import Cart
from away import Far
class Quiet(Cart): pass
class Fresh(Quiet):
    limit = Cart.limit + 1
    def save(self): pass
class Named(Cart):
    def save(self):
        if self.size: Cart.save(self)
class Helped(Cart):
    def save(self): self.keep()
    def keep(self): super().save()
class Vague(Cart):
    def save(self): Far.save(self)
class Stranger:
    def save(self): pass
`,
    "yard.py": "from kit import Depot\nclass Yard(Depot): pass",
    "handler.py": "import logging\nclass Quiet(logging.StreamHandler):\n    def flush(self): pass",
  });
});
afterAll(() => command.dispose());

function show(args: string): string {
  const result = command.run(["show", ...args.split(" "), "--search-path", "site"]);
  expect([result.status, result.stderr]).toEqual([0, ""]);
  return result.stdout;
}

function json(args: string): JsonReport {
  return JSON.parse(show(`${args} --format json`));
}

function rolesIn(flat: JsonFlat | undefined, name: string): unknown {
  const member = flat?.members.find((one) => one.name === name);
  return member?.definitions.map(({ owner, role, source }) => [owner, role, source]);
}

test("the flat class has each winner's source, then what it reaches or hides", () => {
  const { flat } = json("shop --class Cart --flat");
  expect(rolesIn(flat, "save")).toEqual([
    ["shop.carts.Cart", "wins", "def save(self):\n    super().save()"],
    ["kit.Store", "reached", 'def save(self):\n    return "stored"'],
  ]);
  expect(rolesIn(flat, "limit")).toEqual([
    ["shop.carts.Cart", "wins", "limit = 2"],
    ["kit.Store", "hidden", "limit = 1"],
  ]);
  const fields = flat?.members.find(({ name }) => name === "fields")?.definitions[0];
  expect([fields?.source, fields?.value]).toEqual(['fields = ["a"]\nfields += ["b"]', undefined]);
  const text = show("shop --class Cart --format flat");
  expect(text).toContain("# Store.load  kit.py:10  (hidden)\n    # def load(self):\n");
  expect(text).toMatch(/@property\n +def total.*\n\n +@total.setter\n/);
  expect(text).toMatch(/Meta.ordering, from Store.Meta {2}kit.py:6\n +ordering = \["name"\]/);
});

test("a nested class that comes wholly from the search path is written out too", () => {
  const { flat, classes } = json("yard.py --class Yard --flat");
  const nested = flat?.members.find(({ name }) => name === "Meta")?.definitions[0]?.nested;
  expect(rolesIn(nested, "ordering")).toEqual([["kit.Store.Meta", "wins", 'ordering = ["name"]']]);
  expect(classes.map(({ id }) => id)).toContain("kit.Store.Meta");
});

test("the rest of a file's package shows its source too", () => {
  expect(show("shop/others.py --class Quiet --flat")).toMatch(
    /Cart.save {2}shop\/carts.py:6\n +def save\(self\):\n +super/,
  );
});

test("a recorded class shows its signatures, values and calls, and how to get its source", () => {
  const text = show("handler.py --class Quiet --format flat");
  expect(text).toMatch(/def emit\(self, record\):\n +\.\.\. {2}# calls .*self\.flush/);
  expect(text).toContain("terminator = '\\n'");
  expect(text).toContain("--search-path");
});

test("--overrides finds the subclasses in every file, and says which call their parent", () => {
  const { overrides = [], classes } = json("shop --class Cart --overrides save");
  expect(overrides.map((one) => [one.class, one.callsParent, one.effect, one.certain])).toEqual([
    ["shop.others.Named", true, "extends", true],
    ["shop.others.Helped", true, "extends", true],
    ["shop.others.Vague", false, "unknown", false],
    ["shop.others.Fresh", false, "replaces", true],
  ]);
  expect(classes.map(({ id }) => id)).toEqual(
    expect.arrayContaining(overrides.map((one) => one.class)),
  );
  expect(show("shop --class Cart --overrides save")).toMatch(
    /^4 of 5 classes below Cart define save.\n +Named +extends on some paths +shop\/others.py:8/,
  );
});

test("--overrides takes values, nested names and a library's class", () => {
  expect(show("shop --class Store --overrides limit")).toMatch(
    /Cart +replaces.*\n +Fresh +extends/,
  );
  expect(show("shop --class Store --overrides Meta")).toMatch(/Cart +extends/);
  expect(show("shop --class Store --overrides Meta.label")).toMatch(/Cart +replaces.*= "cart"/);
  expect(show("handler.py --class StreamHandler --overrides flush")).toMatch(/Quiet +replaces/);
});

test("--attribute without --class groups the classes by their answer", () => {
  const text = show("shop --attribute load");
  expect(text).toContain("Cart.load  shop/carts.py:8  (6 classes)\n  Cart, Quiet, Fresh, Named,");
  expect(text).toContain("AttributeError  (2 classes)\n  Cart.Meta, Stranger");
});

test.each([
  ["--format flat", "--format flat needs --class"],
  ["--overrides save", "--overrides needs --class"],
  ["--class Cart --overrides save --format svg", "takes --format text or json"],
  ["--class Cart --flat --attribute save", "together only with --format json"],
  ["--class Carts --flat", "no class named Carts"],
])("refuses %s", (args, message) => {
  expect(command.run(["show", "shop", ...args.split(" ")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
