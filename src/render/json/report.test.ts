import { expect, test } from "vitest";
import { analyzeSource } from "../../../test/support/analyze";
import { printJson } from "./print";
import { jsonReport } from "./report";

const SOURCE = `from elsewhere import Widget
class Cart:
    def __total(self): pass
class Twice(Cart, Cart): pass
class Button(Widget): pass
`;

async function report() {
  const json = jsonReport(await analyzeSource(SOURCE));
  return { ...json, named: (name) => json.classes.find((entry) => entry.name === name) };
}

test("describes a class with the documented fields", async () => {
  const { version, named } = await report();
  const { id } = named("Cart");
  expect(version).toBe(1);
  expect(named("Cart")).toEqual({
    id,
    name: "Cart",
    module: "main",
    qualname: "Cart",
    origin: "source",
    file: "main.py",
    line: 2,
    bases: [named("object").id],
    metaclass: named("type").id,
    mro: [id, named("object").id],
    depthFirst: [id],
    certain: true,
    doubts: [],
    error: null,
    attributes: [{ name: "_Cart__total", kind: "method", line: 3 }],
  });
});

test("tells a failure from a doubt", async () => {
  const { named, diagnostics } = await report();
  expect(named("Twice").mro).toBeNull();
  expect(named("Twice").error).toEqual({
    kind: "duplicate-base",
    message: "TypeError: duplicate base class Cart",
  });
  expect(named("Button")).toMatchObject({
    certain: false,
    error: null,
    doubts: [{ kind: "unknown-base", message: expect.stringContaining("elsewhere") }],
  });
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ code: "duplicate-base", severity: "error", line: 4 }),
  );
});

test("has an entry for every id that it mentions", async () => {
  const { classes } = await report();
  const mentioned = classes.flatMap((c) =>
    [c.bases, c.metaclass, c.mro ?? [], c.depthFirst].flat(),
  );
  expect(classes.map(({ id }) => id)).toEqual(expect.arrayContaining(mentioned));
});

test("is printed in pieces as it would be at once", async () => {
  const whole = { ...jsonReport(await analyzeSource(SOURCE), { members: true }), lookups: [] };
  const large = { ...whole, classes: Array(40).fill(whole.classes).flat() };
  expect(printJson(large)).toBe(`${JSON.stringify(large, null, 2)}\n`);
});
