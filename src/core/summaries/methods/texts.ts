import type { Expression } from "../../syntax/tree";

/** The text of a string constant, or of a piece of an f-string. */
export function textIn(node: Expression | string | undefined): string | null {
  if (typeof node === "string") return node;
  return node?.kind === "constant" && typeof node.value === "string" ? node.value : null;
}

/** The pieces of an f-string or a sum. */
export function piecesOf(node: Expression): readonly (string | Expression)[] {
  if (node.kind === "template" && node.plain) return node.parts;
  const isSum = node.kind === "binary" && node.operators.every((operator) => operator === "+");
  return isSum ? node.operands : [node];
}
