import type { Expression } from "../tree";
import type { Cursor } from "./cursor";

const DESCRIPTIONS: Partial<Record<Expression["kind"], string>> = {
  call: "function call",
  constant: "literal",
  opaque: "literal",
  template: "f-string expression",
  compare: "comparison",
  conditional: "conditional expression",
  lambda: "lambda",
  named: "named expression",
  dict: "dict literal",
  set: "set display",
  tuple: "tuple",
  list: "list",
};

/** What CPython's messages call an expression. */
export function describe(node: Expression): string {
  if (node.kind === "constant" && node.value === null) return "None";
  if (node.kind === "constant" && typeof node.value === "boolean")
    return node.value ? "True" : "False";
  return isStarred(node) ? "starred" : (DESCRIPTIONS[node.kind] ?? "expression");
}

export function isStarred(node: Expression): boolean {
  return node.kind === "unary" && node.operator === "*";
}

export function isSingleTarget({ kind }: Expression): boolean {
  return kind === "name" || kind === "attribute" || kind === "subscript";
}

/** Fails unless the expression can be assigned to, or deleted. */
export function checkTarget(
  cursor: Cursor,
  target: Expression,
  action: "assign to" | "delete" = "assign to",
): Expression {
  if (target.kind === "tuple" || target.kind === "list") {
    for (const item of target.items) {
      const unpacks = action === "assign to" && item.kind === "unary" && item.operator === "*";
      checkTarget(cursor, unpacks ? item.operand : item, action);
    }
    if (target.items.filter(isStarred).length > 1) {
      cursor.report("multiple starred expressions in assignment", target);
    }
  } else if (!isSingleTarget(target)) cursor.fail(`cannot ${action} ${describe(target)}`, target);
  return target;
}
