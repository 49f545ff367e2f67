import type { Splice } from "../../syntax/graft";
import type { Expression, ParsedFile, Statement } from "../../syntax/tree";
import { childExpressions } from "../../syntax/walk";
import { namesBoundIn } from "../evaluate/names";
import { runtimeName } from "../heap/scopes";
import type { Scope } from "../heap/values";
import { WatchedNames } from "../heap/watchedNames";
import type { WatchedScope } from "./bodies";
import type { ModuleRecord } from "./evaluation";
import { amend } from "./reliance";

// A statement that only binds names, and the same wherever it stands, can be put into a finished
// run or taken out of it, if nothing has taken an interest in those names.

export type RunMore = (statement: Statement, scope: Scope) => void;

const DISPLAYS = new Set<Expression["kind"]>([
  "constant",
  "opaque",
  "tuple",
  "list",
  "set",
  "dict",
]);
const WRAPPERS = new Set(["property", "classmethod", "staticmethod"]);
/** A longer paste is as well run anew. */
const MOST_STATEMENTS = 100;
const LAST = { start: Number.MAX_VALUE, end: Number.MAX_VALUE };

function isDisplay(node: Expression): boolean {
  if (node.kind === "dict" && node.entries.some(({ key }) => !key)) return false;
  return DISPLAYS.has(node.kind) && childExpressions(node).every(isDisplay);
}

/** Whether the code never binds it. A class body may fail once its module does, so that is noted. */
function isUnbound(scope: WatchedScope, written: string): boolean {
  const [name, globals] = [runtimeName(scope, written), scope.module.names];
  if (!(globals instanceof WatchedNames)) return false;
  if (scope.kind === "class") globals.interest.names.add(name);
  const isHeld = scope.names.hasEverHeld(name) || globals.hasEverHeld(name);
  return !isHeld && !namesBoundIn(scope.source).has(name);
}

/** The names that a statement binds, if it does nothing else. */
function merelyBinds(scope: WatchedScope, node: Statement): string[] | null {
  switch (node.kind) {
    case "pass":
      return [];
    case "broken":
      return node.body.length === 0 ? node.names : null;
    case "expression": {
      const { value } = node;
      return (value.kind === "name" ? isUnbound(scope, value.name) : isDisplay(value)) ? [] : null;
    }
    case "assign": {
      const [target, ...others] = node.targets;
      const isPlain =
        !node.annotation && others.length === 0 && node.value && isDisplay(node.value);
      return isPlain && target?.kind === "name" ? [target.name] : null;
    }
    case "def": {
      const isWrapper = (one: Expression): boolean =>
        one.kind === "name" && WRAPPERS.has(one.name) && isUnbound(scope, one.name);
      const isPlain =
        !node.holdsClass &&
        node.decorators.every(isWrapper) &&
        node.parameters.every((one) => !one.default || isDisplay(one.default));
      return isPlain ? [node.name] : null;
    }
    default:
      return null;
  }
}

/** Null if one of them does more than bind. */
function boundBy(scope: WatchedScope, statements: readonly Statement[]): string[] | null {
  const bound: string[] = [];
  for (const node of statements) {
    const names = merelyBinds(scope, node);
    if (!names) return null;
    for (const name of names) bound.push(runtimeName(scope, name));
  }
  return bound;
}

function areUnheeded({ names }: WatchedScope, bound: readonly string[]): boolean {
  return bound.every((name) => {
    const binding = names.get(name);
    return binding && !names.interest.covers([name, binding]);
  });
}

/** Takes a file's new text into its record. If this gives false, the record must be discarded. */
export function amendRecord(record: ModuleRecord, now: ParsedFile, runMore: RunMore): boolean {
  const { source } = record.module;
  const scopeOf = (holder: Splice["holder"]): WatchedScope | null => {
    const scope = record.bodies?.get(holder);
    return scope && !scope.asDict ? scope : null;
  };
  const changes: { scope: WatchedScope; lost: string[]; gained: string[]; added: Statement[] }[] =
    [];
  const accepts = ({ holder, removed, added }: Splice): boolean => {
    const scope = scopeOf(holder);
    if (!scope || removed.length + added.length > MOST_STATEMENTS) return false;
    const lost = boundBy(scope, removed);
    const gained = lost && boundBy(scope, added);
    if (!lost || !gained) return false;
    changes.push({ scope, lost, gained, added });
    return areUnheeded(scope, lost);
  };
  if (!source || !amend(source, now, { isOpen: (holder) => !!scopeOf(holder), accepts }))
    return false;

  return changes.every(({ scope, lost, gained, added }) => {
    const { names } = scope;
    names.credit(LAST);
    for (const name of lost) names.delete(name);
    // Running a bare name would show an interest in it, and it may be the start of an assignment.
    for (const node of added.filter(({ kind }) => kind !== "expression")) {
      runMore(node, scope);
      names.credit(node);
    }
    names.restoreOrder();
    return areUnheeded(scope, gained);
  });
}
