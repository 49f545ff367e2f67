import type { Expression, ExpressionOf, FunctionStatement, Statement } from "../syntax/tree";
import { assignedTargets, childExpressions, dottedName } from "../syntax/walk";

/** Where in a method's control flow something stands. */
export interface Position {
  conditional: boolean;
  /** In a `try` with handlers. */
  guarded: boolean;
  /** For each choice above it, the branch that it is on. */
  branches: Readonly<Record<number, number>>;
}

/** `receiver.name(...)`, or just `super().name`. */
export interface CallSite extends Position {
  receiver: Expression;
  name: string;
  node: Expression;
}

export interface BodyScan {
  sites: CallSite[];
  /** The attributes that are a statement by themselves, with no call. */
  bare: Set<Expression>;
  sets: Set<string>;
  reads: Set<string>;
  locals: Set<string>;
  /** Names that are used other than by unpacking them into a call. */
  touched: Set<string>;
  /** For each choice that cannot be avoided, how many branches it has that do not raise. */
  choices: Map<number, number>;
  /** It uses `super()` in a way that is not a plain call. */
  hasLooseSuper: boolean;
  /** It hands `self` to other code, or writes to its `__dict__`. */
  sharesSelf: boolean;
  ending: Ending;
}

/** How a block ends: on no path early, on some, or always by `return` or `raise`. */
type Ending = "open" | "sometimes" | "returns" | "raises";

export function isSuperCall(node: Expression): node is ExpressionOf<"call"> {
  return node.kind === "call" && node.callee.kind === "name" && node.callee.name === "super";
}

class MethodWalker {
  readonly scan: BodyScan = {
    sites: [],
    bare: new Set(),
    sets: new Set(),
    reads: new Set(),
    locals: new Set(),
    touched: new Set(),
    choices: new Map(),
    hasLooseSuper: false,
    sharesSelf: false,
    ending: "open",
  };
  private readonly superAliases = new Map<string, Expression>();
  private choiceCount = 0;
  /** After `hasattr(super(), ...)`, a conditional call is one that was checked for. */
  private probesSuper = false;

  constructor(private readonly self: string | null) {}

  block(body: readonly Statement[], start: Position): Ending {
    let [at, ending]: [Position, Ending] = [start, "open"];
    for (const node of body) {
      const id = ++this.choiceCount;
      const result = this.statement(node, at, id);
      if (result === "raises") return ending === "open" ? result : "returns";
      if (result === "returns") return result;
      if (result === "open") continue;
      // What follows an early return is the other branch of the choice to return.
      ending = result;
      if (!at.conditional) this.scan.choices.set(id, 2);
      at = { ...at, conditional: true, branches: { ...at.branches, [id]: 1 } };
    }
    return ending;
  }

  private alternatives(blocks: readonly Statement[][], at: Position, exitId: number): Ending {
    const id = ++this.choiceCount;
    const endings = blocks.map((body, branch) => {
      const first = this.scan.sites.length;
      const ending = this.block(body, {
        ...at,
        conditional: true,
        branches: { ...at.branches, [id]: branch },
      });
      for (const site of ending === "returns" ? this.scan.sites.slice(first) : []) {
        site.branches = { ...site.branches, [exitId]: 0 };
      }
      return ending;
    });
    const live = endings.filter((ending) => ending !== "raises");
    if (!at.conditional) this.scan.choices.set(id, live.length);
    if (live.length === 0) return "raises";
    return live.every((ending) => ending === live[0]) ? (live[0] ?? "open") : "sometimes";
  }

  private statement(node: Statement, at: Position, id: number): Ending {
    const perhaps = (): Position => ({ ...at, conditional: true });
    const loosely = (...endings: Ending[]): Ending =>
      endings.some((ending) => ending === "returns" || ending === "sometimes")
        ? "sometimes"
        : "open";
    switch (node.kind) {
      case "expression":
        if (node.value.kind === "attribute") this.scan.bare.add(node.value);
        this.expression(node.value, at);
        return "open";
      case "assign":
      case "augment":
        this.assignment(node, at);
        return "open";
      case "return":
      case "raise":
        if (node.value) this.expression(node.value, at);
        return node.kind === "return" ? "returns" : "raises";
      case "delete":
        for (const target of node.targets) this.expression(target, at);
        return "open";
      case "if":
        node.branches.forEach(({ test }, index) => this.expression(test, index ? perhaps() : at));
        return this.alternatives(
          [...node.branches.map(({ body }) => body), node.otherwise],
          at,
          id,
        );
      case "match":
        this.expression(node.subject, at);
        return this.alternatives([...node.cases.map(({ body }) => body), []], at, id);
      case "for":
      case "while":
        this.expression(node.kind === "for" ? node.iterable : node.test, at);
        this.targets(node, at);
        return loosely(this.block(node.body, perhaps()), this.block(node.otherwise, perhaps()));
      case "with":
        for (const { value } of node.items) this.expression(value, at);
        this.targets(node, at);
        return this.block(node.body, { ...at, guarded: true });
      case "try": {
        const body = this.block(node.body, {
          ...at,
          guarded: at.guarded || node.handlers.length > 0,
        });
        const others = [...node.handlers.map((handler) => handler.body), node.otherwise];
        const ending = loosely(body, ...others.map((block) => this.block(block, perhaps())));
        this.block(node.cleanup, at);
        return ending;
      }
      case "def":
      case "broken":
        this.block(node.body, perhaps());
        return "open";
      case "import":
      case "from":
        for (const { name, alias } of node.names) this.scan.locals.add(alias ?? name);
        return "open";
      default:
        return "open";
    }
  }

  private assignment(node: Statement & { kind: "assign" | "augment" }, at: Position): void {
    if (!node.value) return;
    const target = node.kind === "assign" ? node.targets[0] : node.target;
    if (target?.kind === "name" && isSuperCall(node.value)) {
      this.superAliases.set(target.name, node.value);
      return;
    }
    this.expression(node.value, at);
    if (node.kind === "augment") this.expression(node.target, at);
    else this.targets(node, at);
  }

  private targets(node: Statement, at: Position): void {
    for (const target of assignedTargets(node)) {
      if (target.kind === "name") this.scan.locals.add(target.name);
      if (target.kind === "attribute" && this.isSelf(target.object))
        this.scan.sets.add(target.name);
      else this.expression(target, at);
    }
  }

  private isSelf(node: Expression): boolean {
    return node.kind === "name" && node.name === this.self;
  }

  private superOf(node: Expression): Expression | undefined {
    return node.kind === "name"
      ? this.superAliases.get(node.name)
      : isSuperCall(node)
        ? node
        : undefined;
  }

  private call(node: ExpressionOf<"call">, at: Position): void {
    const { callee, args } = node;
    const name = callee.kind === "name" ? callee.name : null;
    if (name === "super") return void (this.scan.hasLooseSuper = true);
    if (name === "hasattr" || name === "type" || name === "isinstance") {
      for (const { value } of args) {
        if (this.superOf(value)) this.probesSuper = true;
        else this.expression(value, at);
      }
      return;
    }
    const method = callee.kind === "attribute" ? callee : null;
    const viaSuper = method && this.superOf(method.object);
    if (!viaSuper && !(method && this.isSelf(method.object)))
      this.expression(method?.object ?? callee, at);
    for (const { unpack, value } of args) {
      if (
        this.isSelf(value) &&
        !viaSuper &&
        (!method || !dottedName(method.object)?.match(/[A-Z]/))
      ) {
        this.scan.sharesSelf = true;
      }
      if (!unpack || value.kind !== "name") this.expression(value, at);
    }
    if (!method) return;
    const [first] = args;
    const mayStay =
      viaSuper || method.object.kind !== "attribute" || (first && this.isSelf(first.value));
    if (mayStay)
      this.scan.sites.push({
        ...at,
        guarded: at.guarded || (this.probesSuper && at.conditional),
        receiver: viaSuper ?? method.object,
        name: method.name,
        node,
      });
  }

  expression(node: Expression, at: Position): void {
    if (node.kind === "name") return void this.scan.touched.add(node.name);
    if (node.kind === "call") return this.call(node, at);
    if (node.kind === "attribute") {
      const receiver = this.superOf(node.object);
      if (receiver) return void this.scan.sites.push({ ...at, receiver, name: node.name, node });
      if (this.isSelf(node.object)) this.scan.reads.add(node.name);
      if (node.name === "__dict__") this.scan.sharesSelf = true;
    }
    const isLazy =
      node.kind === "boolean" || node.kind === "conditional" || node.kind === "comprehension";
    for (const [index, child] of childExpressions(node).entries()) {
      const maySkip = node.kind === "lambda" || (isLazy && index > 0);
      this.expression(child, maySkip ? { ...at, conditional: true } : at);
    }
  }
}

/** The calls, reads and writes in a function's body. `self` is the name of its instance or class. */
export function scanBody(
  node: FunctionStatement | ExpressionOf<"lambda">,
  self: string | null,
): BodyScan {
  const scanner = new MethodWalker(self);
  const start = { conditional: false, guarded: false, branches: {} };
  for (const { name } of node.parameters) scanner.scan.locals.add(name);
  if (node.kind === "def") scanner.scan.ending = scanner.block(node.body, start);
  else scanner.expression(node.body, start);
  return scanner.scan;
}
