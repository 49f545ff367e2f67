import fc from "fast-check";

const MOST_CLASSES = 12;
const MOST_BASES = 4;

/** Among them are final classes, clashing layouts, aliases and a metaclass. */
// prettier-ignore
export const BUILTIN_BASES = [
  "object", "type", "int", "bool", "float", "str", "tuple", "list", "dict", "set", "range",
  "BaseException", "Exception", "LookupError", "KeyError", "ValueError", "AttributeError",
  "OSError", "IOError", "TimeoutError", "UnicodeError", "ExceptionGroup", "StopIteration",
];

/** A number stands for one of the earlier classes. */
type Base = number | string;

interface Shape {
  bases: Base[];
  tidy: boolean;
  hasMethod: boolean;
}

/** Programs of class statements, valid or not, whose bases are earlier classes and `builtins`. */
export function hierarchies(builtins: readonly string[]): fc.Arbitrary<string> {
  const base = fc.oneof(
    { weight: 5, arbitrary: fc.nat(MOST_CLASSES * MOST_CLASSES) },
    { weight: 1, arbitrary: fc.constantFrom(...builtins) },
  );
  const statement = fc.record({
    bases: fc.array(base, { maxLength: MOST_BASES }),
    // Left to chance alone, most programs would fail early and test little.
    tidy: fc.nat(4).map((roll) => roll > 0),
    hasMethod: fc.boolean(),
  });
  return fc
    .array(statement, { minLength: 1, maxLength: MOST_CLASSES, size: "max" })
    .map((statements) => statements.map(classStatement).join(""));
}

function classStatement({ bases, tidy, hasMethod }: Shape, index: number): string {
  const usable = bases.filter((base) => typeof base === "string" || index > 0);
  const resolved = usable.map((base) => (typeof base === "string" ? base : base % index));
  const names = (tidy ? newestFirst(resolved) : resolved).map((base) =>
    typeof base === "string" ? base : `C${base}`,
  );
  const body = hasMethod ? "def act(self): pass" : "pass";
  return `class C${index}(${names.join(", ")}):\n    ${body}\n`;
}

/** No repeats, and no class before its own subclass. */
function newestFirst(bases: Base[]): Base[] {
  const age = (base: Base): number => (typeof base === "string" ? -1 : base);
  return [...new Set(bases)].sort((a, b) => age(b) - age(a));
}
