import type { Expression, Statement } from "../syntax/tree";

/** A way to use an object that goes through its class's special methods. */
export interface Protocol {
  label: string;
  methods: readonly string[];
}

export type OnOperand = (operand: Expression, protocol: Protocol, builtin?: string) => void;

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
const WITH = protocol("a with statement", "enter", "aenter");
const FOR = protocol("a for loop", "iter", "getitem", "aiter");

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

/** Any other operand could answer for both, with a reflected method. */
function isLiteral({ kind }: Expression): boolean {
  return ["constant", "opaque", "list", "tuple", "set", "dict"].includes(kind);
}

function pairOperands(left: Expression, sign: string, right: Expression, found: OnOperand): void {
  if (sign === "in" || sign === "not in") return found(right, MEMBERSHIP);
  const forward = isLiteral(right) && BINARY.get(sign);
  if (forward) found(left, forward);
  const isNumber = left.kind === "constant" && typeof left.value === "number";
  const reflected = isNumber && REFLECTED.get(sign);
  if (reflected) found(right, reflected);
}

/** Reports the operands whose special methods an expression calls. */
export function expressionOperands(node: Expression, found: OnOperand): void {
  switch (node.kind) {
    case "subscript":
      return found(node.object, INDEXING);
    case "call": {
      const { callee, args } = node;
      const [only] = args;
      if (callee.kind === "name" && only && !only.unpack && !only.name && args.length === 1) {
        const builtin = BUILTINS.get(callee.name);
        if (builtin) return found(only.value, builtin, callee.name);
      }
      return found(callee, CALLING);
    }
    case "unary": {
      const unary = UNARY.get(node.operator);
      return unary && found(node.operand, unary);
    }
    case "binary":
    case "compare": {
      const [left, right] = node.operands;
      return left && right && pairOperands(left, node.operators[0] ?? "", right, found);
    }
    case "set":
      return node.items.forEach((item) => found(item, HASHING));
    case "dict":
      return node.entries.forEach(({ key }) => key && found(key, HASHING));
    default:
  }
}

export function statementOperands(node: Statement, found: OnOperand): void {
  if (node.kind === "for") found(node.iterable, FOR);
  else if (node.kind === "with") for (const { value } of node.items) found(value, WITH);
  else if (node.kind === "augment" && isLiteral(node.value)) {
    const inPlace = IN_PLACE.get(node.operator);
    if (inPlace) found(node.target, inPlace);
  }
}
