import { expect, test } from "vitest";
import { analyze } from "../../../../test/support/analyze";

const SHOP = `
class Session:
    def dispatch(self): return super().dispatch()
class Placing(Session):
    def total(self): return 1
class View:
    def dispatch(self): pass
class Checkout(Placing, View): pass
`;

test.each([
  ["tests/test_shop.py", "info"],
  ["jobs.py", "warning"],
])("a mixin that %s makes by itself gets a finding of the level %s", async (path, severity) => {
  const files = [
    { path: "shop.py", text: SHOP },
    { path, text: "from shop import Placing\ndef run(): Placing().total()" },
  ];
  const { diagnostics } = await analyze({ files, python: 3 });
  expect(diagnostics.filter(({ code }) => code === "super-finds-nothing")).toMatchObject([
    { severity },
  ]);
});
