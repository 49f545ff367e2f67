import type { Statement } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";

/** The statements of a script, with those under `if __name__ == "__main__":` among them. */
export function scriptStatements(body: readonly Statement[]): Statement[] {
  return body.flatMap((node) => {
    const [only] =
      node.kind === "if" && node.branches.length === 1 && node.otherwise.length === 0
        ? node.branches
        : [];
    if (only?.test.kind !== "compare" || only.test.operators.join() !== "==") return node;
    const sides = only.test.operands.map((side) =>
      side.kind === "constant" ? side.value : dottedName(side),
    );
    return sides.includes("__name__") && sides.includes("__main__") ? only.body : node;
  });
}
