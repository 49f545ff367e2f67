import type { Expression, ExpressionOf, StatementOf } from "../syntax/tree";

/** A way to use an object that goes through its class's special methods. */
export interface Protocol {
  label: string;
  methods: readonly string[];
}

/** `builtin` is the name of the built-in function that is applied to the operand. */
export type OnOperand<At> = (
  operand: Expression,
  protocol: Protocol,
  at: At,
  builtin?: string,
) => void;

function protocol(label: string, ...names: string[]): Protocol {
  return { label, methods: names.map((name) => `__${name}__`) };
}

export const HASHING = protocol("hashing", "hash");
export const ITERATION = protocol("iteration", "iter", "getitem");
export const ITEM_ASSIGNMENT = protocol("item assignment", "setitem");
export const ITEM_DELETION = protocol("item deletion", "delitem");
const INDEXING = protocol("indexing", "getitem");
const MEMBERSHIP = protocol('the "in" operator', "contains", "iter", "getitem");
const CALLING = protocol("a call", "call");
export const WITH_STATEMENT = protocol("a with statement", "enter", "aenter");
export const FOR_LOOP = protocol("a for loop", "iter", "getitem", "aiter");

const ITERATING = "iter list tuple set frozenset sorted sum any all enumerate min max".split(" ");
const BUILTINS = new Map<string, Protocol>([
  ["hash", HASHING],
  ["int", protocol("int()", "int", "index")],
  ["float", protocol("float()", "float", "index")],
  ["reversed", protocol("reversed()", "reversed", "getitem")],
  ...["len", "next", "abs", "round"].map((name) => [name, protocol(`${name}()`, name)] as const),
  ...ITERATING.map((name) => [name, protocol(`${name}()`, "iter", "getitem")] as const),
]);

function operators(table: Record<string, string>, prefixes = [""]): Map<string, Protocol> {
  return new Map(
    Object.entries(table).map(([sign, name]) => [
      sign,
      protocol(`the ${sign} operator`, ...prefixes.map((prefix) => prefix + name)),
    ]),
  );
}

const ARITHMETIC = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "lshift",
  ">>": "rshift",
};
const BINARY = operators({ ...ARITHMETIC, "<": "lt", "<=": "le", ">": "gt", ">=": "ge" });
const IN_PLACE = operators(ARITHMETIC, ["", "i"]);
const REFLECTED = operators(ARITHMETIC, ["r"]);
const UNARY = operators({ "-": "neg", "+": "pos", "~": "invert" }).set("*", ITERATION);

const LITERALS = new Set(["constant", "opaque", "list", "tuple", "set", "dict"]);

/** Any other operand could answer for both, with a reflected method. */
function isLiteral({ kind }: Expression): boolean {
  return LITERALS.has(kind);
}

function pairOperands<At>(
  {
    operands: [left, right],
    operators: [sign = ""],
  }: { operands: Expression[]; operators: string[] },
  at: At,
  found: OnOperand<At>,
): void {
  if (!left || !right) return;
  if (sign === "in" || sign === "not in") return found(right, MEMBERSHIP, at);
  const forward = isLiteral(right) && BINARY.get(sign);
  if (forward) found(left, forward, at);
  const isNumber = left.kind === "constant" && typeof left.value === "number";
  const reflected = isNumber && REFLECTED.get(sign);
  if (reflected) found(right, reflected, at);
}

/** Reports the operands whose special methods an expression other than a call calls. */
export function expressionOperands<At>(node: Expression, at: At, found: OnOperand<At>): void {
  switch (node.kind) {
    case "subscript":
      return found(node.object, INDEXING, at);
    case "unary": {
      const unary = UNARY.get(node.operator);
      return unary && found(node.operand, unary, at);
    }
    case "binary":
    case "compare":
      return pairOperands(node, at, found);
    case "set":
      return node.items.forEach((item) => found(item, HASHING, at));
    case "dict":
      return node.entries.forEach(({ key }) => key && found(key, HASHING, at));
    default:
  }
}

export function callOperand<At>(
  { callee, args }: ExpressionOf<"call">,
  at: At,
  found: OnOperand<At>,
): void {
  const only = args.length === 1 ? args[0] : undefined;
  if (callee.kind === "name" && only && !only.unpack && !only.name) {
    const builtin = BUILTINS.get(callee.name);
    if (builtin) return found(only.value, builtin, at, callee.name);
  }
  found(callee, CALLING, at);
}

export function augmentOperand<At>(
  { target, operator, value }: StatementOf<"augment">,
  at: At,
  found: OnOperand<At>,
): void {
  const inPlace = isLiteral(value) && IN_PLACE.get(operator);
  if (inPlace) found(target, inPlace, at);
}
