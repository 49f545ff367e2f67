import { expect, test } from "vitest";
import { analyze } from "../../../test/support/analyze";

const MIXINS = `class Keyed:
    def __init__(self): super().__init__(key=1)
class Plain:
    def __init__(self): pass
class Locking:
    def lock(self): super().lock()
class Lock:
    def lock(self): pass
class Door(Locking, Lock): pass
`;
const IMPORT = "from shop.mixins import *\n";

async function findings(files: Record<string, string>): Promise<string[]> {
  const all = Object.entries({ "shop/__init__.py": "", "shop/mixins.py": MIXINS, ...files });
  const { diagnostics } = await analyze({
    files: all.map(([path, text]) => ({ path, text })),
    python: 3,
  });
  return diagnostics.map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`);
}

const FAULTY = `${IMPORT}class Gate(Locking, Plain): pass\nGate().lock()`;

test("a mistake in a test's class stands at that class", async () => {
  expect(await findings({ "shop/tests/models.py": FAULTY })).toEqual([
    "shop/tests/models.py:2 warning super-finds-nothing",
  ]);
});

test("a mistake that production shows too stays there", async () => {
  expect(await findings({ "shop/test_a.py": FAULTY, "shop/use.py": FAULTY })).toEqual([
    "shop/mixins.py:6 warning super-finds-nothing",
  ]);
});

test("a mixin's method that a test's class never uses is a note", async () => {
  expect(await findings({ "shop/tests.py": `${IMPORT}class Gate(Locking, Plain): pass` })).toEqual([
    "shop/tests.py:2 info super-finds-nothing",
  ]);
});
