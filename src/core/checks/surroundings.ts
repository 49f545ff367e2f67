import type { Place } from "../model/source";
import type { Expression, Range, Statement } from "../syntax/tree";
import { childBlocks, childExpressions, ownExpressions } from "../syntax/walk";
import type { Sources } from "./sourceLines";

// Few places have a finding, so what stands around one is read from the tree only when it is asked for.

export interface Surroundings {
  offset: number;
  /** The statements that hold the place, the outermost first. */
  statements: Statement[];
}

export function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end;
}

function blocksOf(node: Statement): readonly Statement[][] {
  return node.kind === "def" || node.kind === "class" ? [node.body] : childBlocks(node);
}

export function surroundingsOf(sources: Sources, { file, line, column }: Place): Surroundings {
  const parsed = sources.get(file);
  const offset = (parsed?.lineStarts[line - 1] ?? 0) + column - 1;
  const statements: Statement[] = [];
  for (let body = parsed?.body ?? []; ;) {
    const node = body.find((one) => holds(one, offset));
    if (!node) return { offset, statements };
    statements.push(node);
    body = blocksOf(node).flat();
  }
}

/** Each statement of a body, those of its functions and classes too. */
export function statementsIn(body: readonly Statement[]): Statement[] {
  return body.flatMap((node) => [node, ...blocksOf(node).flatMap(statementsIn)]);
}

/** An expression, and all that are inside it. */
export function partsOf(node: Expression): Expression[] {
  return [node, ...childExpressions(node).flatMap(partsOf)];
}

/** All the expressions of a statement, outside its blocks. */
export function expressionsOf(node: Statement): Expression[] {
  return ownExpressions(node).flatMap((own) => (own ? partsOf(own) : []));
}

/** `c` of `a.b.c`, or of `f().c`. */
export function lastName(node: Expression): string {
  return node.kind === "name" || node.kind === "attribute" ? node.name : "";
}
