import type { Expression, ExpressionOf } from "../syntax/tree";
import { meaningOf, type Position } from "./lexicalScopes";

export interface Call {
  node: ExpressionOf<"call">;
  position: Position;
}

export const LONGEST_ALIAS_CHAIN = 8;

/** Whether a callee could be a class, going by the text alone. Most are methods or functions. */
export function mayBeClass(callee: Expression, position: Position): boolean {
  let root = callee;
  while (root.kind === "attribute" || root.kind === "subscript") root = root.object;
  if (root.kind !== "name") return false;
  const meaning = meaningOf(root.name, root.start, position);
  // It may come from a star import.
  if (!meaning) return true;
  const { scope, site, isFinal } = meaning;
  if (scope.kind === "module" && isFinal) return site?.statement?.kind !== "def";
  return (
    site?.statement?.kind === "class" || (site?.value !== undefined && site.value.kind !== "call")
  );
}

/** The call whose result an expression is, directly or through variables. */
export function originOf(node: Expression, position: Position, depth = 0): Call | null {
  if (node.kind === "call") return { node, position };
  if (node.kind !== "name" || depth > LONGEST_ALIAS_CHAIN) return null;
  const meaning = meaningOf(node.name, node.start, position);
  const value = meaning?.site?.value;
  return value ? originOf(value, { ...position, scope: meaning.scope }, depth + 1) : null;
}
