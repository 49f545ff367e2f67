import { expect, test } from "vitest";
import orders from "../../../test/cases/classes/orders.py?raw";
import { analyzeSource } from "../../../test/support/analyze";
import { textReport } from "./report";

const report = async (source) => textReport(await analyzeSource(source));

test("sets the two orders side by side where they differ", async () => {
  expect(await report(orders)).toContain(`class Ledger(Cached, Audited)  main.py:16
     Depth-first  C3
  1  Ledger       Ledger
  2  Cached       Cached
  3  Store        Audited  ← the orders part here
  4  Audited      Store
  5               object
  save: depth-first finds Store's, Python finds Audited's.
`);
});

test("gives one order where they agree, and the class's own attributes", async () => {
  expect(await report("class A:\n    size: int = 1\n    def grow(self): pass\n"))
    .toBe(`class A  main.py:1
  MRO: A → object
  class variable  size: int = 1
  method          grow(self)
`);
});

test("tells apart classes that share a name", async () => {
  expect(await report("class int(int): pass")).toContain("main.int → builtins.int → object");
});

test("says what is not certain", async () => {
  expect(await report("from far import B\nclass A(B): pass")).toMatch(/Not certain: .*B/);
});

test("says so when there is no class", async () => {
  expect(await report("x = 1")).toBe("No classes found.\n");
});

test("passes no control character to the terminal", async () => {
  expect(await report('class A:\n    bold = "\u001b[1m"')).toContain('bold = " [1m"');
});
