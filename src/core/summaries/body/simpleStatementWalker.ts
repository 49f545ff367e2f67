import type { Expression, Statement } from "../../syntax/tree";
import { addSite, markUnstable, type NameSite } from "../lexicalScopes";
import { augmentOperand, ITEM_ASSIGNMENT, ITEM_DELETION } from "../operators";
import { ExpressionWalker } from "./expressionWalker";
import type { Point } from "./points";
import type { WriteStep } from "./steps";

const isStarred = (node: Expression): boolean => node.kind === "unary" && node.operator === "*";

/** The value for each of `targets`, if the text pairs them off. */
function pairedValues(targets: readonly Expression[], value: Expression | null): Expression[] {
  const isPaired = value?.kind === "tuple" && value.items.length === targets.length;
  return isPaired && !targets.some(isStarred) && !value.items.some(isStarred) ? value.items : [];
}

/** Lists the steps of statements that hold no block, and notes the names that they bind. */
export class SimpleStatementWalker {
  readonly expressions = new ExpressionWalker();
  /** Where the block in hand ends. Infinity for a scope's own body. */
  blockEnd = Infinity;

  walk(node: Statement, at: Point): void {
    const { expressions } = this;
    switch (node.kind) {
      case "expression":
        return expressions.walk(node.value, at, "statement");
      case "assign":
        expressions.walk(node.value, at);
        for (const target of node.targets) {
          this.write(node.value ? "assign" : "declare", target, node.value, node, at);
        }
        return;
      case "augment":
        expressions.walk(node.target, at);
        expressions.walk(node.value, at);
        augmentOperand(node, at, expressions.operand);
        if (node.target.kind === "name") this.bind(node.target.name, node.end, at);
        return this.addWrite("augment", node.target, node.value, node, at);
      case "delete":
        for (const target of node.targets) this.write("delete", target, null, node, at);
        return;
      case "global":
      case "nonlocal":
        for (const name of node.names) markUnstable(at.scope, name);
        return;
      case "import":
      case "from":
        for (const { name, alias } of node.names) {
          this.bind(alias ?? name.split(".")[0] ?? name, node.end, at, node);
        }
        return;
      default:
    }
  }

  bind(name: string, from: number, at: Point, statement?: Statement, value?: Expression): void {
    const site: NameSite = { from, until: this.blockEnd, statement, value };
    addSite(at.scope, name, site);
  }

  /** Names have their new value from the offset `from`. */
  write(
    how: WriteStep["how"],
    target: Expression,
    value: Expression | null,
    statement: Statement,
    at: Point,
    from = statement.end,
  ): void {
    const { expressions } = this;
    switch (target.kind) {
      case "tuple":
      case "list": {
        const values = pairedValues(target.items, value);
        return target.items.forEach((item, index) =>
          this.write(how, item, values[index] ?? null, statement, at, from),
        );
      }
      case "unary":
        return this.write(how, target.operand, null, statement, at, from);
      case "name":
        if (how === "declare") break;
        this.bind(target.name, from, at, undefined, value ?? undefined);
        break;
      case "attribute":
        expressions.walk(target.object, at);
        break;
      case "subscript":
        expressions.walk(target.object, at);
        expressions.walk(target.index, at);
        if (how === "declare") return;
        expressions.operand(target.object, how === "delete" ? ITEM_DELETION : ITEM_ASSIGNMENT, at);
        break;
      default:
        return;
    }
    this.addWrite(how, target, value, statement, at);
  }

  private addWrite(
    how: WriteStep["how"],
    node: Expression,
    value: Expression | null,
    statement: Statement,
    position: Point,
  ): void {
    const isNested = this.blockEnd !== Infinity;
    this.expressions.steps.push({ kind: "write", node, position, how, value, statement, isNested });
  }
}
