import type { FunctionStatement, Statement, StatementOf } from "../../syntax/tree";
import { functionScope } from "../lexicalScopes";
import { FOR_LOOP, WITH_STATEMENT } from "../operators";
import { changed, onBranch, perhaps, type Point } from "./points";
import { SimpleStatementWalker } from "./simpleStatementWalker";
import type { Choice, Ending } from "./steps";

/** How a statement ends whose blocks may each be cut short or left out. */
function loosely(endings: readonly Ending[]): Ending {
  return endings.includes("returns") || endings.includes("sometimes") ? "sometimes" : "open";
}

/** Follows the control flow of one body. */
export class BlockWalker {
  private readonly simple = new SimpleStatementWalker();
  readonly expressions = this.simple.expressions;
  readonly choices: Choice[] = [];
  private lastId = 0;

  walk(body: readonly Statement[], start: Point, end = body.at(-1)?.end ?? 0): Ending {
    const outerEnd = this.simple.blockEnd;
    this.simple.blockEnd = end;
    let at = start;
    let ending: Ending = "open";
    for (const node of body) {
      const id = ++this.lastId;
      const result = this.statement(node, at, id);
      if (result === "open" || !at.reachable) continue;
      if (result === "sometimes") {
        // What follows an early return is the other branch of the choice to return.
        ending = result;
        if (!at.conditional) this.choices.push({ id, branches: 2 });
        at = onBranch(at, id, 1);
      } else {
        ending = ending === "open" ? result : "returns";
        if (node !== body.at(-1)) at = changed(at, { conditional: true, reachable: false });
      }
    }
    this.simple.blockEnd = outerEnd;
    return ending;
  }

  private statement(node: Statement, at: Point, id: number): Ending {
    const { simple, expressions } = this;
    switch (node.kind) {
      case "return":
      case "raise":
        expressions.walk(node.value, at);
        return node.kind === "return" ? "returns" : "raises";
      case "if":
        return this.alternatives(node, at, id);
      case "match":
        expressions.walk(node.subject, at);
        for (const { captures } of node.cases) {
          for (const name of captures) simple.bind(name, node.start, at);
        }
        return this.alternatives(node, at, id);
      case "for":
      case "while":
        return this.loop(node, at);
      case "with":
        return this.with(node, at);
      case "try":
        return this.try(node, at);
      case "def":
        this.function(node, at);
        break;
      case "class":
        expressions.steps.push({ kind: "definition", node, position: at });
        simple.bind(node.name, node.end, at, node);
        break;
      case "broken":
        for (const name of node.names) simple.bind(name, node.start, at);
        this.walk(node.body, perhaps(at));
        break;
      default:
        simple.walk(node, at);
    }
    return "open";
  }

  private alternatives(node: StatementOf<"if" | "match">, at: Point, exitId: number): Ending {
    const id = ++this.lastId;
    const live: Ending[] = [];
    const follow = (body: readonly Statement[], index: number): void => {
      if (body.length === 0) return void live.push("open");
      const inner = onBranch(at, id, index);
      const ending = this.walk(body, inner);
      if (ending === "returns" && inner.branch) inner.branch.leaves = exitId;
      if (ending !== "raises") live.push(ending);
    };
    if (node.kind === "if") {
      node.branches.forEach(({ test, body }, index) => {
        this.expressions.walk(test, index ? perhaps(at) : at);
        follow(body, index);
      });
      follow(node.otherwise, node.branches.length);
    } else {
      node.cases.forEach(({ body }, index) => follow(body, index));
      live.push("open");
    }
    if (!at.conditional) this.choices.push({ id, branches: live.length });
    const [first = "raises"] = live;
    return live.every((ending) => ending === first) ? first : "sometimes";
  }

  private loop(node: StatementOf<"for" | "while">, at: Point): Ending {
    if (node.kind === "for") {
      this.expressions.walk(node.iterable, at);
      this.expressions.operand(node.iterable, FOR_LOOP, at);
      this.simple.write("bind", node.target, null, node, at, node.iterable.end);
    } else this.expressions.walk(node.test, changed(at, { inLoop: true }));
    const inner = changed(at, { inLoop: true, conditional: true });
    return loosely([this.walk(node.body, inner), this.walk(node.otherwise, inner)]);
  }

  private with(node: StatementOf<"with">, at: Point): Ending {
    for (const { value, target } of node.items) {
      this.expressions.walk(value, at);
      this.expressions.operand(value, WITH_STATEMENT, at);
      if (target) this.simple.write("bind", target, null, node, at, target.end);
    }
    return this.walk(node.body, changed(at, { caught: true }));
  }

  private try(node: StatementOf<"try">, at: Point): Ending {
    const { handlers } = node;
    if (handlers.length > 0) this.expressions.steps.push({ kind: "try", node, position: at });
    const caught = at.caught || handlers.length > 0;
    const endings = [this.walk(node.body, changed(at, { caught }))];
    const maybe = perhaps(at);
    for (const { name, start, body } of handlers) {
      if (name) this.simple.bind(name, start, at);
      endings.push(this.walk(body, maybe));
    }
    endings.push(this.walk(node.otherwise, maybe));
    this.walk(node.cleanup, at);
    return loosely(endings);
  }

  private function(node: FunctionStatement, at: Point): void {
    const { expressions } = this;
    for (const decorator of node.decorators) expressions.walk(decorator, at);
    for (const parameter of node.parameters) expressions.walk(parameter.default, at);
    this.simple.bind(node.name, node.end, at, node);
    if (at.scope.kind !== "function") {
      return void expressions.steps.push({ kind: "definition", node, position: at });
    }
    // An inner function shares the outer one's `self`, and may be called at any time.
    const scope = functionScope(node, at.scope);
    const inner = changed(at, { scope, inLoop: false, conditional: true });
    expressions.inside(scope, () => this.walk(node.body, inner, Infinity));
  }
}
