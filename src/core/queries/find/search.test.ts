import { expect, test } from "vitest";
import { analyzeSource } from "../../../../test/support/analyze";
import { finderFor } from "./search";

const SOURCE = `class Store:
    def save(self): pass
    def load(self): pass
class Cached(Store): pass
class Audited(Store):
    def save(self): pass
class Ledger(Cached, Audited, dict): pass
`;

test.each([
  ["Ledger.save", "Ledger", "save", "Audited"],
  ["ledger load", "Ledger", "load", "Store"],
  ["Ledg.setdef", "Ledger", "setdefault", "dict"],
  ["dict.setdefault", "dict", "setdefault", undefined],
  ["Audited.save", "Audited", "save", undefined],
])("%s is found on %s, as %s from %s", async (typed, ...expected) => {
  const { classes } = await analyzeSource(SOURCE);
  const { info, attribute, owner } = finderFor(classes)(typed)[0].item;
  expect([info.name, attribute?.name, owner?.name]).toEqual(expected);
});
