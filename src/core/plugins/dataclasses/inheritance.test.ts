import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../../test/support/analyze";

const SHARED = `from dataclasses import dataclass
@dataclass
class Root:
    a: int = 0
    b: int = 0
@dataclass
class Left(Root):
    c: int = 1
@dataclass
class Right(Root):
    d: int = 2
    a: int = 2
class Plain(Root): pass
`;

test.each([
  ["Left, Right", "(self, a: int = 0, b: int = 0, d: int = 2, c: int = 1)"],
  ["Right, Left", "(self, a: int = 2, b: int = 0, c: int = 1, d: int = 2)"],
  ["Plain, Right", "(self, a: int = 0, b: int = 0, d: int = 2)"],
])("a dataclass with the bases %s inherits its fields as in CPython", async (bases, signature) => {
  const analysis = await analyzeSource(`${SHARED}@dataclass\nclass Leaf(${bases}): pass`);
  const { attributes } = classNamed(analysis, "Leaf");
  expect(attributes.find(({ name }) => name === "__init__")?.signature).toBe(signature);
});
