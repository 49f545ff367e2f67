import type { Statement } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";

/** The block of an `if __name__ == "__main__":` that has no other branch. */
export function mainBlockOf(node: Statement): Statement[] | null {
  const [only] =
    node.kind === "if" && node.branches.length === 1 && node.otherwise.length === 0
      ? node.branches
      : [];
  if (only?.test.kind !== "compare" || only.test.operators.join() !== "==") return null;
  const sides = only.test.operands.map((side) =>
    side.kind === "constant" ? side.value : dottedName(side),
  );
  return sides.includes("__name__") && sides.includes("__main__") ? only.body : null;
}

/** The statements of a script, with those of its main block among them. */
export function scriptStatements(body: readonly Statement[]): Statement[] {
  return body.flatMap((node) => mainBlockOf(node) ?? node);
}
