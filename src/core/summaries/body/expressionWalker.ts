import type { Expression, ExpressionOf } from "../../syntax/tree";
import { childExpressions, flattenTarget } from "../../syntax/walk";
import {
  addSite,
  FROM_THE_START,
  functionScope,
  markUnstable,
  newScope,
  type LexicalScope,
} from "../lexicalScopes";
import { expressionOperands, ITERATION, type Protocol } from "../operators";
import { changed, perhaps, type Point } from "./points";
import type { ReadStep, Step } from "./steps";

/** Lists the steps of expressions. */
export class ExpressionWalker {
  readonly steps: Step[] = [];
  names = new Set<string>();

  /** Only a name or a call can be traced to the class of its value. */
  readonly operand = (node: Expression, protocol: Protocol, position: Point): void => {
    if (node.kind !== "name" && node.kind !== "call") return;
    this.steps.push({ kind: "operand", node, position, protocol });
  };

  walk(node: Expression | null, at: Point, role: ReadStep["role"] = "value"): void {
    if (!node) return;
    switch (node.kind) {
      case "constant":
        return;
      case "name":
        return void this.names.add(node.name);
      case "attribute":
        this.walk(node.object, at);
        return void this.steps.push({ kind: "read", node, position: at, role });
      case "call":
        this.walk(node.callee, at, "callee");
        for (const { unpack, value } of node.args) {
          if (!unpack || value.kind !== "name") this.walk(value, at);
        }
        return void this.steps.push({ kind: "call", node, position: at });
      case "boolean":
      case "conditional":
        return this.firstForSure(node, at);
      case "lambda":
      case "comprehension":
        return this.innerScope(node, at);
      case "named":
        markUnstable(at.scope, node.name);
        return this.walk(node.value, at);
      default:
        for (const child of childExpressions(node)) this.walk(child, at);
        expressionOperands(node, at, this.operand);
    }
  }

  /** Of the names that `walk` meets, keeps those that `scope` does not bind. */
  inside(scope: LexicalScope, walk: () => void): void {
    const outer = this.names;
    this.names = new Set();
    walk();
    for (const name of this.names) if (!scope.sites.has(name)) outer.add(name);
    this.names = outer;
  }

  private firstForSure(node: Expression, first: Point): void {
    const later = perhaps(first);
    childExpressions(node).forEach((child, index) => this.walk(child, index ? later : first));
  }

  private innerScope(node: ExpressionOf<"lambda" | "comprehension">, outer: Point): void {
    if (node.kind === "lambda") {
      const at = changed(outer, { scope: functionScope(node, outer.scope), conditional: true });
      return this.inside(at.scope, () => this.walk(node.body, at));
    }
    const scope = newScope("function", outer.scope, node);
    if (node.clauses[0]) this.operand(node.clauses[0].iterable, ITERATION, outer);
    for (const target of node.clauses.flatMap((clause) => flattenTarget(clause.target))) {
      if (target.kind === "name") addSite(scope, target.name, FROM_THE_START);
    }
    this.inside(scope, () => this.firstForSure(node, changed(outer, { scope })));
  }
}
