import type { BodyFacts } from "../model/facts";
import type {
  ClassStatement,
  Expression,
  ExpressionOf,
  FunctionStatement,
  Handler,
  Range,
  SourceUnit,
  Statement,
} from "../syntax/tree";
import { childBlocks, childExpressions, flattenTarget } from "../syntax/walk";
import { BodyRecorder } from "./bodyRecorder";
import type { Call } from "./candidates";
import { catchesTypeError, expectsFailure } from "./guards";
import { addSite, markUnstable, newScope, type NameSite, type Position } from "./lexicalScopes";
import {
  expressionOperands,
  ITEM_ASSIGNMENT,
  ITEM_DELETION,
  ITERATION,
  statementOperands,
  type OnOperand,
  type Protocol,
} from "./operators";
import type { PartSite } from "./partTypes";

export interface Operand {
  node: Expression;
  protocol: Protocol;
  /** The name of the built-in function that is applied to it. */
  builtin: string | undefined;
  position: Position;
}

const ANYWHERE: NameSite = { from: 0, until: Infinity };

/** Walks a file once, function bodies included. */
export class Scanner {
  readonly calls: Call[] = [];
  readonly operands: Operand[] = [];
  readonly tries: { handlers: Handler[]; position: Position }[] = [];
  readonly bodies = new Map<ClassStatement, BodyFacts>();
  readonly partSites = new Map<ClassStatement, PartSite[]>();
  private position: Position = { scope: newScope("module", null), inLoop: false, guarded: false };
  private body: BodyRecorder | null = null;
  private blockEnd = Infinity;

  constructor(private readonly source: SourceUnit) {
    for (const node of source.parsed.body) this.statement(node);
  }

  private readonly operand: OnOperand = (node, protocol, builtin) => {
    if (node.kind !== "name" && node.kind !== "call") return;
    if (!this.position.guarded)
      this.operands.push({ node, protocol, builtin, position: this.position });
  };

  private within(change: Partial<Position>, walk: () => void): void {
    const outer = this.position;
    this.position = { ...outer, ...change };
    walk();
    this.position = outer;
  }

  private block(body: readonly Statement[], end = body.at(-1)?.end ?? 0): void {
    const outer = this.blockEnd;
    this.blockEnd = end;
    for (const node of body) this.statement(node);
    this.blockEnd = outer;
  }

  private bind(name: string, from: number, what?: Pick<NameSite, "statement" | "value">): void {
    addSite(this.position.scope, name, { from, until: this.blockEnd, ...what });
  }

  private statement(node: Statement): void {
    statementOperands(node, this.operand);
    switch (node.kind) {
      case "def":
        return this.function(node);
      case "class":
        return this.class(node);
      case "expression":
      case "return":
      case "raise":
        return this.expression(node.value);
      case "assign":
        this.expression(node.value);
        for (const target of node.targets) {
          this.body?.hold(target, node.value, this.position, node.annotation);
          if (node.value) this.assign(target, node.value, node);
        }
        return;
      case "augment":
        this.expression(node.value);
        this.body?.change(node.target, []);
        if (node.value.kind === "list") this.body?.hold(node.target, node.value, this.position);
        return node.target.kind === "name"
          ? this.bind(node.target.name, node.end)
          : this.expression(node.target);
      case "delete":
        return node.targets.forEach((target) => this.assign(target, null, node, ITEM_DELETION));
      case "global":
      case "nonlocal":
        return node.names.forEach((name) => markUnstable(this.position.scope, name));
      case "import":
      case "from":
        for (const { name, alias } of node.names) {
          this.bind(alias ?? name.split(".")[0] ?? name, node.end, { statement: node });
        }
        return;
      default:
        return this.compound(node);
    }
  }

  private compound(node: Statement): void {
    const blocks = (): void => childBlocks(node).forEach((body) => this.block(body));
    switch (node.kind) {
      case "for":
        this.expression(node.iterable);
        this.assign(node.target, null, node.iterable);
        return this.within({ inLoop: true }, blocks);
      case "while":
        return this.within({ inLoop: true }, () => {
          this.expression(node.test);
          blocks();
        });
      case "with":
        for (const { value, target } of node.items) {
          this.expression(value);
          if (target) this.assign(target, null, target);
        }
        if (!node.items.some(({ value }) => expectsFailure(value))) return blocks();
        return this.within({ guarded: true }, blocks);
      case "try": {
        const { handlers } = node;
        if (handlers.length > 0) this.tries.push({ handlers, position: this.position });
        const guarded = this.position.guarded || handlers.some(catchesTypeError);
        this.within({ guarded }, () => this.block(node.body));
        for (const { name, start, body } of handlers) {
          if (name) this.bind(name, start);
          this.block(body);
        }
        this.block(node.otherwise);
        return this.block(node.cleanup);
      }
      case "if":
        for (const { test } of node.branches) this.expression(test);
        return blocks();
      case "match":
        this.expression(node.subject);
        for (const name of node.cases.flatMap(({ captures }) => captures))
          this.bind(name, node.start);
        return blocks();
      case "broken":
        for (const name of node.names) this.bind(name, node.start);
        return blocks();
      default:
    }
  }

  private assign(
    target: Expression,
    value: Expression | null,
    after: Range,
    onItem = ITEM_ASSIGNMENT,
  ): void {
    if (target.kind === "name") {
      if (this.position.scope.kind === "class") this.body?.classVariable(target.name, value);
      this.bind(target.name, after.end, value ? { value } : {});
    } else if (target.kind === "attribute") {
      this.expression(target.object);
      this.body?.assign(target, value, this.blockEnd !== Infinity);
    } else if (target.kind === "subscript") {
      this.operand(target.object, onItem);
      this.body?.change(target, value ? [value] : []);
      this.expression(target.object);
      this.expression(target.index);
    } else {
      const values = value?.kind === "tuple" && target.kind === "tuple" ? value.items : [];
      const parts = flattenTarget(target).filter((part) => part !== target);
      const isPaired = values.length === parts.length;
      parts.forEach((part, index) =>
        this.assign(part, isPaired ? (values[index] ?? null) : null, after, onItem),
      );
    }
  }

  private function(node: FunctionStatement): void {
    const outer = this.position.scope;
    const body = outer.kind === "class" ? this.body : null;
    for (const decorator of node.decorators) this.expression(decorator);
    for (const parameter of node.parameters) this.expression(parameter.default);
    this.bind(node.name, node.end, { statement: node });
    const scope = newScope("function", outer);
    for (const { name } of node.parameters) addSite(scope, name, ANYWHERE);
    body?.enter(node);
    this.within({ scope, inLoop: false, guarded: false }, () => this.block(node.body, Infinity));
    body?.enter(null);
  }

  private class(node: ClassStatement): void {
    const outer = this.body;
    this.body = new BodyRecorder(this.source, node);
    this.bodies.set(node, this.body.facts);
    this.partSites.set(node, this.body.partSites);
    const scope = newScope("class", this.position.scope);
    this.within({ scope }, () => this.block(node.body, Infinity));
    this.body = outer;
    this.bind(node.name, node.end, { statement: node });
  }

  private expression(node: Expression | null): void {
    if (!node) return;
    switch (node.kind) {
      case "constant":
        return;
      case "name":
        return this.body?.readName(node.name);
      case "attribute":
        this.body?.read(node);
        return this.expression(node.object);
      case "lambda":
      case "comprehension":
        return this.innerScope(node);
      case "named":
        markUnstable(this.position.scope, node.name);
        break;
      case "call":
        this.calls.push({ node, position: this.position });
        this.body?.call(node, this.position);
        expressionOperands(node, this.operand);
        this.expression(node.callee);
        for (const { value } of node.args) this.expression(value);
        return;
      default:
    }
    expressionOperands(node, this.operand);
    for (const child of childExpressions(node)) this.expression(child);
  }

  private innerScope(node: ExpressionOf<"lambda" | "comprehension">): void {
    const scope = newScope("function", this.position.scope);
    const clauses = node.kind === "comprehension" ? node.clauses : [];
    if (clauses[0]) this.operand(clauses[0].iterable, ITERATION);
    const targets = clauses.flatMap(({ target }) => flattenTarget(target));
    for (const bound of node.kind === "lambda" ? node.parameters : targets) {
      if ("name" in bound) addSite(scope, bound.name, ANYWHERE);
    }
    this.within({ scope }, () => childExpressions(node).forEach((child) => this.expression(child)));
  }
}
