import { parse } from "../../src/core/syntax/parse";
import type { Expression } from "../../src/core/syntax/tree";

/** The tree of an expression that must be valid. */
export function expressionOf(source: string): Expression {
  const { body, problems } = parse(source);
  const [statement] = body;
  if (problems.length > 0 || statement?.kind !== "expression") {
    throw new Error(`${source} is no valid expression: ${problems[0]?.message}`);
  }
  return statement.value;
}
