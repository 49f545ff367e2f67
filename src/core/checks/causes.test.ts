import { expect, test } from "vitest";
import { analyzeSource } from "../../../test/support/analyze";

test("classes that skip one mixin in one way share a cause", async () => {
  const { diagnostics } = await analyzeSource(`class Row:
    def save(self): pass
class Tracked:
    def save(self): super().save()
class Logged:
    def save(self): super().save()
class Port(Row, Tracked): pass
class Bay(Row, Tracked): pass
class Rack(Row, Logged): pass`);
  const [port, bay, rack] = diagnostics.map(({ cause }) => cause);
  expect(diagnostics).toHaveLength(3);
  expect(port).toBe(bay);
  expect(port).not.toBe(rack);
});
