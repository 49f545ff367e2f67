import type { LexicalScope, Position } from "../lexicalScopes";

/** One way through a choice: a block of an `if` or a `match`, or what follows an early return. */
export interface Branch {
  outer: Branch | null;
  choice: number;
  index: number;
  /** Set if it ends in `return`, which makes it branch 0 of this further choice. */
  leaves: number | null;
}

/** Where a step stands, among the scopes and in the control flow. Many steps share one. */
export interface Point extends Position {
  /** Some path through the body does not pass it, or passes it many times. */
  conditional: boolean;
  /** It is in a `with`, or in a `try` with handlers, which may catch what it raises. */
  caught: boolean;
  /** False after a statement that always returns or raises. */
  reachable: boolean;
  branch: Branch | null;
}

export function entryPoint(scope: LexicalScope, outer?: Position): Point {
  return {
    scope,
    inLoop: outer?.inLoop ?? false,
    conditional: false,
    caught: false,
    reachable: true,
    branch: null,
  };
}

/** Spelled out, as a spread is several times as slow and gives its copies other shapes. */
export function changed(at: Point, changes: Partial<Point>): Point {
  return {
    scope: changes.scope ?? at.scope,
    inLoop: changes.inLoop ?? at.inLoop,
    conditional: changes.conditional ?? at.conditional,
    caught: changes.caught ?? at.caught,
    reachable: changes.reachable ?? at.reachable,
    branch: changes.branch ?? at.branch,
  };
}

export function perhaps(at: Point): Point {
  return at.conditional ? at : changed(at, { conditional: true });
}

export function onBranch(at: Point, choice: number, index: number): Point {
  const branch = { outer: at.branch, choice, index, leaves: null };
  return changed(at, { conditional: true, branch });
}

/** For each choice above a point, the branch that it is on. */
export function branchesOf(at: Point): Record<number, number> {
  const branches: Record<number, number> = {};
  for (let branch = at.branch; branch; branch = branch.outer) {
    branches[branch.choice] = branch.index;
    if (branch.leaves !== null) branches[branch.leaves] = 0;
  }
  return branches;
}
