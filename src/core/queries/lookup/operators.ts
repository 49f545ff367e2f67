const ARITHMETIC = new Map([
  ["+", "add"],
  ["-", "sub"],
  ["*", "mul"],
  ["/", "truediv"],
  ["//", "floordiv"],
  ["%", "mod"],
  ["**", "pow"],
  ["@", "matmul"],
  ["&", "and"],
  ["|", "or"],
  ["^", "xor"],
  ["<<", "lshift"],
  [">>", "rshift"],
]);
const COMPARISONS = new Map([
  ["==", "eq"],
  ["!=", "ne"],
  ["<", "lt"],
  ["<=", "le"],
  [">", "gt"],
  [">=", "ge"],
]);
const UNARY = new Map([
  ["-", "neg"],
  ["+", "pos"],
  ["~", "invert"],
]);
const BUILTINS = new Set(
  "abs bool bytes complex dir divmod float format hash int iter len next pow repr reversed round str aiter anext".split(
    " ",
  ),
);
const FORMS: [RegExp, string][] = [
  [/^del \w+\[.*\]$/, "delitem"],
  [/^\w+\[.*\] ?= ?.+$/, "setitem"],
  [/^\w+\[.*\]$/, "getitem"],
  [/^for .+ in \w+:?$/, "iter"],
  [/^.+ in \w+$/, "contains"],
  [/^with \w+/, "enter"],
  [/^await \w+$/, "await"],
  [/^(if|not|while) \w+:?$/, "bool"],
  [/^print\(\w+\)$/, "str"],
  [/^x\(.*\)$/, "call"],
];

/** What Python tries, in order, on the same object when a special method is missing. */
const FALLBACKS = new Map([
  ["__bool__", ["__len__"]],
  ["__nonzero__", ["__len__"]],
  ["__iter__", ["__getitem__"]],
  ["__contains__", ["__iter__", "__getitem__"]],
  ["__int__", ["__index__"]],
  ["__float__", ["__index__"]],
  ["__complex__", ["__float__", "__index__"]],
  ...[...ARITHMETIC.values()].map((stem): [string, string[]] => [`__i${stem}__`, [`__${stem}__`]]),
]);

/** Where a missing method is not simply an error. */
const DEFAULTS = new Map([
  ["__bool__", "The instance counts as true."],
  ["__nonzero__", "The instance counts as true."],
  ["__reversed__", "Python uses __len__ with __getitem__, and raises TypeError without them."],
  ["__bytes__", "Python tries it as a buffer, a size or an iterable, and then raises TypeError."],
  ...[...ARITHMETIC.values(), "divmod"].flatMap((stem) =>
    [`__${stem}__`, `__i${stem}__`].map((name): [string, string] => [
      name,
      `Python asks the other operand's __r${stem}__, and raises TypeError if that declines.`,
    ]),
  ),
]);

const PYTHON_2_STEMS = new Map([
  ["bool", "nonzero"],
  ["truediv", "div"],
  ["itruediv", "idiv"],
]);

export function operatorFallbacks(name: string): string[] {
  return FALLBACKS.get(name) ?? [];
}

export function operatorDefault(name: string): string | undefined {
  return DEFAULTS.get(name);
}

/** The special method behind an expression such as `len(x)` or `x + y`. */
export function operatorMethod(expression: string, python2 = false): string | null {
  const stem = stemOf(expression.trim().replace(/\s+/g, " "));
  if (!stem) return null;
  if (python2 && stem === "next") return "next";
  return `__${(python2 && PYTHON_2_STEMS.get(stem)) || stem}__`;
}

function stemOf(text: string): string | undefined {
  const called = /^(\w+)\(.+\)$/.exec(text)?.[1];
  if (called && BUILTINS.has(called)) return called;
  const form = FORMS.find(([pattern]) => pattern.test(text));
  if (form) return form[1];
  const [, left, symbol = ""] = /^(\w+)? ?([-+*/%@&|^<>=!~]+) ?\w+$/.exec(text) ?? [];
  if (!left) return UNARY.get(symbol);
  const inPlace = symbol.endsWith("=") ? ARITHMETIC.get(symbol.slice(0, -1)) : undefined;
  return COMPARISONS.get(symbol) ?? ARITHMETIC.get(symbol) ?? (inPlace && `i${inPlace}`);
}
