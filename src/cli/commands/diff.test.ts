import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";
import { openProject } from "../../api";
import type { JsonDiff } from "../../render/diff/format";

const BASE = "class Model:\n    def save(self): pass\n";
const CART =
  "from shop.base import Model\nclass Cart(Model):\n    def save(self): super().save()\n";
const CUT = CART.replace("super().save()", "pass");
const CHAIN = {
  kind: "chain",
  class: "shop.cart.Cart",
  attribute: "save",
  before: ["shop.cart.Cart", "shop.base.Model"],
  after: ["shop.cart.Cart"],
  certain: true,
};

function shop(folder: string, cart: string): Record<string, string> {
  return {
    [`${folder}/__init__.py`]: "",
    [`${folder}/base.py`]: BASE,
    [`${folder}/cart.py`]: cart,
  };
}

const command = new BuiltCommand();
beforeAll(async () => {
  await command.build();
  command.writeAll({ ...shop("shop_old", CART), ...shop("shop", CUT) });
}, 120_000);
afterAll(() => command.dispose());

function changes(args: string[], cwd = "."): JsonDiff["changes"] {
  return JSON.parse(command.run(["diff", ...args, "--format", "json"], "", { cwd }).stdout).changes;
}

test("a copy of a package is read under the name that it imports", () => {
  expect(changes(["shop_old", "shop"])).toMatchObject([CHAIN]);
  const { status, stdout } = command.run(["diff", "shop_old", "shop"]);
  expect(status).toBe(1);
  expect(stdout).toContain("Model.save no longer runs in Cart.");
});

test("an archive of the same code gives status 0", () => {
  const files = Object.entries(shop("v1/shop", CUT)).map(([path, text]) => [path, strToU8(text)]);
  command.write("v1.zip", zipSync(Object.fromEntries(files)));
  expect(command.run(["diff", "v1.zip", "shop"])).toMatchObject({ status: 0, stderr: "" });
});

test("Markdown keeps the user's text as text", () => {
  command.writeAll({ "a.py": "class A: x = 1", "b.py": "class A: x = '`<b>@all</b>'" });
  expect(command.run(["diff", "a.py", "b.py", "--format", "markdown"]).stdout).toContain(
    "- `A.x` changed from `1` to `` '`<b>@all</b>' `` in `A`.",
  );
});

test("what a syntax error hides is not certain", () => {
  command.writeAll({
    "whole.py": "class A: pass\nclass B: pass",
    "broken.py": "class A: pass\nclas B: pass",
  });
  expect(changes(["whole.py", "broken.py"])).toMatchObject([{ kind: "removed", certain: false }]);
});

test.each([
  [["shop"], "diff needs two paths"],
  [["nowhere", "shop"], "Cannot read nowhere"],
  [["--git", "HEAD", "shop", "shop_old"], "one PATH at most"],
])("refuses %j", (args, message) => {
  expect(command.run(["diff", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the library gives the same", async () => {
  const project = await openProject({ files: shop("shop", CUT) });
  expect((await project.diff({ files: shop("shop", CART) })).changes).toMatchObject([CHAIN]);
  await expect(project.diff({ git: "HEAD" })).rejects.toThrow("opened from paths");
});

describe.skipIf(spawnSync("git", ["--version"]).error)("--git", () => {
  const git = (...args: string[]): string =>
    execFileSync(
      "git",
      [
        "-c",
        "user.name=A",
        "-c",
        "user.email=a@example.com",
        "-c",
        "commit.gpgsign=false",
        ...args,
      ],
      {
        cwd: join(command.folder, "repo"),
        encoding: "utf8",
      },
    );
  beforeAll(() => {
    command.writeAll({ ...shop("repo/src/shop", CART), "repo/.gitignore": "build/\n" });
    git("init", "-q");
    git("add", ".");
    git("commit", "-qm", "Start");
    command.writeAll({ "repo/src/shop/cart.py": CUT, "repo/build/made.py": "class Made: pass" });
  });

  test.each([
    [[], "repo"],
    [["repo/src/shop"], "."],
    [["cart.py"], "repo/src/shop"],
  ])("compares %j from %s", (paths, cwd) => {
    expect(changes(["--git", "HEAD", ...paths], cwd)).toMatchObject([CHAIN]);
    expect(git("status", "--porcelain")).toBe(" M src/shop/cart.py\n");
  });

  test("the library takes a revision too", async () => {
    const project = await openProject({ paths: [join(command.folder, "repo")] });
    expect((await project.diff({ git: "HEAD" })).changes).toMatchObject([CHAIN]);
  });

  test("--exclude holds for the commit too", () => {
    expect(changes(["--git", "HEAD", "repo/src", "--exclude", "repo/src/shop/cart.py"])).toEqual(
      [],
    );
  });

  test("a path that the commit lacks is all new", () => {
    command.write("repo/extra/more.py", "class More: pass");
    expect(changes(["--git", "HEAD", "repo/extra"])).toMatchObject([
      { kind: "added", class: "more.More" },
    ]);
  });

  test.each([
    [["nope", "repo"], 'has no commit "nope"'],
    [["-x", "repo"], 'has no commit "-x"'],
    [["HEAD", "shop"], "is not in a git repository"],
  ])("refuses %j", (args, message) => {
    expect(command.run(["diff", "--git", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
