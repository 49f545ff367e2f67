import { LITERAL_TYPES, type Expression, type Parameter } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";

const CONTAINERS = new Set(
  "list dict set bytearray defaultdict deque OrderedDict Counter".split(" "),
);
const SCALARS = new Set("int float str bytes bool tuple frozenset".split(" "));

function namedType(node: Expression): string | null {
  const dotted = dottedName(node.kind === "subscript" ? node.object : node) ?? "";
  const name = dotted.replace(/^collections\./, "");
  if (name === "len") return "int";
  return CONTAINERS.has(name) || SCALARS.has(name) ? name : null;
}

/** The type of a value that is plainly not callable. A parameter is judged by its declaration. */
export function dataTypeOf(node: Expression, parameters: readonly Parameter[] = []): string | null {
  switch (node.kind) {
    case "constant":
      return LITERAL_TYPES[typeof node.value] ?? "None";
    case "opaque":
      return node.type === "ellipsis" ? null : node.type;
    case "template":
      return "str";
    case "list":
    case "tuple":
    case "set":
    case "dict":
      return node.kind;
    case "comprehension":
      return node.form;
    case "call":
      return namedType(node.callee);
    case "unary":
      if (node.operator === "not") return "bool";
      return node.operator === "-" ? dataTypeOf(node.operand, parameters) : null;
    case "binary":
      return node.operands[0] ? dataTypeOf(node.operands[0], parameters) : null;
    case "name": {
      const parameter = parameters.find(({ name }) => name === node.name);
      const declared = parameter?.annotation && namedType(parameter.annotation);
      const fallback = parameter?.default && dataTypeOf(parameter.default);
      return declared ?? (fallback && fallback !== "None" ? fallback : null);
    }
    default:
      return null;
  }
}

export function containerTypeOf(node: Expression): string | null {
  const type = dataTypeOf(node);
  return type && CONTAINERS.has(type) ? type : null;
}
