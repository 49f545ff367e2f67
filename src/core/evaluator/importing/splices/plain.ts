import type { ClassStatement, Expression, Statement } from "../../../syntax/tree";
import { childExpressions } from "../../../syntax/walk";
import type { Value } from "../../heap/values";
import { isQuietBase, steadyValue, unboundName, type Spot } from "./steady";

// A plain statement only binds names, and to the same whether it runs in its place or after the module.

const DISPLAYS = new Set<Expression["kind"]>([
  "constant",
  "opaque",
  "tuple",
  "list",
  "set",
  "dict",
]);
/** Making a class reads nothing inside these. */
const SEALED = new Set<Value["kind"] | undefined>([
  "literal",
  "class",
  "function",
  "native",
  "module",
  "unknown",
]);
const WRAPPERS = new Set(["property", "classmethod", "staticmethod"]);

function isPlainValue(spot: Spot, node: Expression): boolean {
  if (!DISPLAYS.has(node.kind)) return SEALED.has(steadyValue(spot, node)?.kind);
  if (node.kind === "dict" && node.entries.some(({ key }) => !key)) return false;
  return childExpressions(node).every((part) => isPlainValue(spot, part));
}

function isWrapper(spot: Spot, node: Expression): boolean {
  return WRAPPERS.has(unboundName(spot, node) ?? "");
}

function isPlainClass(spot: Spot, node: ClassStatement): boolean {
  const { vm, scope } = spot;
  if (scope.kind !== "module" || vm.python === 2) return false;
  if (node.decorators.length + node.typeParameters.length > 0) return false;
  const bases = node.args.map(({ name, unpack, value }) =>
    name || unpack ? null : steadyValue(spot, value),
  );
  if (![...bases, vm.classes.object].every((base) => isQuietBase(spot, base))) return false;
  const inner = new Set(spot.inner);
  return node.body.every((statement) => {
    const names = plainlyBound({ ...spot, inner }, statement);
    for (const name of names ?? []) inner.add(name);
    return names;
  });
}

/** The names that a statement binds, as they are written. Null if it is not plain. */
export function plainlyBound(spot: Spot, node: Statement): string[] | null {
  switch (node.kind) {
    case "pass":
      return [];
    case "broken":
      return node.body.length === 0 ? node.names : null;
    case "expression":
      return unboundName(spot, node.value) || isPlainValue(spot, node.value) ? [] : null;
    case "assign": {
      const [target, ...others] = node.targets;
      const isPlain =
        !node.annotation && others.length === 0 && node.value && isPlainValue(spot, node.value);
      return isPlain && target?.kind === "name" ? [target.name] : null;
    }
    case "def": {
      const isPlain =
        !node.holdsClass &&
        node.decorators.every((one) => isWrapper(spot, one)) &&
        node.parameters.every((one) => !one.default || isPlainValue(spot, one.default));
      return isPlain ? [node.name] : null;
    }
    case "class":
      return isPlainClass(spot, node) ? [node.name] : null;
    default:
      return null;
  }
}
