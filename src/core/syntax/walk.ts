import { noteGrowth } from "../model/memory";
import type { Span } from "../model/source";
import type { Expression, ParsedFile, Range, Statement } from "./tree";

const NONE: readonly never[] = [];

function present(expressions: readonly (Expression | null)[]): Expression[] {
  return expressions.filter((expression) => expression !== null);
}

/** The expressions directly inside one, in the order in which they are evaluated. */
export function childExpressions(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "name":
    case "constant":
    case "opaque":
      return NONE;
    case "template":
      return node.parts.filter((part) => typeof part !== "string");
    case "attribute":
      return [node.object];
    case "subscript":
      return [node.object, node.index];
    case "slice":
      return present(node.bounds);
    case "call":
      return [node.callee, ...node.args.map((argument) => argument.value)];
    case "tuple":
    case "list":
    case "set":
      return node.items;
    case "dict":
      return present(node.entries.flatMap(({ key, value }) => [key, value]));
    case "unary":
      return [node.operand];
    case "binary":
    case "compare":
    case "boolean":
      return node.operands;
    case "conditional":
      return [node.test, node.ifTrue, node.ifFalse];
    case "lambda":
      return [node.body];
    case "named":
      return [node.value];
    case "comprehension":
      return [
        ...node.clauses.flatMap((clause) => [clause.iterable, ...clause.conditions]),
        node.element,
      ];
  }
}

/** The blocks of a compound statement that run in the statement's own scope. */
export function childBlocks(node: Statement): readonly Statement[][] {
  switch (node.kind) {
    case "if":
      return [...node.branches.map((branch) => branch.body), node.otherwise];
    case "for":
    case "while":
      return [node.body, node.otherwise];
    case "try":
      return [node.body, ...node.handlers.map(({ body }) => body), node.otherwise, node.cleanup];
    case "with":
    case "broken":
      return [node.body];
    case "match":
      return node.cases.map(({ body }) => body);
    default:
      return NONE;
  }
}

/** Visits each statement of one scope, without entering functions or classes. */
export function visitScope(body: readonly Statement[], visit: (node: Statement) => void): void {
  for (const node of body) {
    visit(node);
    for (const block of childBlocks(node)) visitScope(block, visit);
  }
}

/** The single targets within `a, (b, *c)`. */
export function flattenTarget(target: Expression): Expression[] {
  if (target.kind === "tuple" || target.kind === "list") return target.items.flatMap(flattenTarget);
  return target.kind === "unary" ? flattenTarget(target.operand) : [target];
}

/** The single targets that a statement assigns to. */
export function assignedTargets(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "assign":
      return node.targets.flatMap(flattenTarget);
    case "augment":
    case "for":
      return flattenTarget(node.target);
    case "with":
      return present(node.items.map(({ target }) => target)).flatMap(flattenTarget);
    default:
      return NONE;
  }
}

/** `a.b.c` for a chain of plain names, otherwise null. */
export function dottedName(node: Expression): string | null {
  if (node.kind === "name") return node.name;
  if (node.kind !== "attribute") return null;
  const object = dottedName(node.object);
  return object === null ? null : `${object}.${node.name}`;
}

function lineIndex(lineStarts: Int32Array, offset: number): number {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function spanOf({ lineStarts }: ParsedFile, { start, end }: Range): Span {
  // Nearly all that is described has a place, so this is where descriptions are counted.
  noteGrowth(2);
  const first = lineIndex(lineStarts, start);
  const last = lineIndex(lineStarts, end);
  return {
    line: first + 1,
    column: start - (lineStarts[first] ?? 0) + 1,
    endLine: last + 1,
    endColumn: end - (lineStarts[last] ?? 0) + 1,
  };
}

/** The outermost expressions of a statement, outside its blocks. */
export function ownExpressions(node: Statement): readonly (Expression | null)[] {
  switch (node.kind) {
    case "expression":
    case "return":
    case "raise":
    case "augment":
      return [node.value];
    case "assign":
      return [...node.targets, node.value];
    case "with":
      return node.items.map(({ value }) => value);
    case "if":
      return node.branches.map(({ test }) => test);
    case "for":
      return [node.iterable];
    default:
      return [];
  }
}
