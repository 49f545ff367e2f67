import type { Splice } from "../../../syntax/graft";
import type { ParsedFile, Statement } from "../../../syntax/tree";
import { runtimeName } from "../../heap/scopes";
import { heed } from "../../heap/watchedNames";
import type { Interpreter } from "../../interpreter";
import { credit, statementThatMade, type WatchedScope } from "../bodies";
import type { ModuleRecord } from "../evaluation";
import { amend } from "../reliance";
import { plainlyBound } from "./plain";
import { unboundName, type Spot } from "./steady";

// A plain statement can be put into a finished run or taken out of it, if nothing has taken an
// interest in the names that it binds.

/** A longer paste is as well run anew. */
const MOST_STATEMENTS = 100;
const LAST = { start: Number.MAX_VALUE, end: Number.MAX_VALUE };

interface Change extends Splice {
  scope: WatchedScope;
  lost: string[];
}

function areUnheeded({ names }: WatchedScope, bound: readonly string[]): boolean {
  return bound.every((name) => {
    const binding = names.get(name);
    return binding && !names.interest.covers([name, binding]);
  });
}

class Splicing {
  private readonly changes: Change[] = [];

  constructor(
    private readonly vm: Interpreter,
    private readonly record: ModuleRecord,
  ) {}

  readonly isOpen = (holder: Splice["holder"]): boolean => this.scopeOf(holder) !== null;

  /** The added statements are judged later, once all offsets are those of the new text. */
  readonly accepts = (splice: Splice): boolean => {
    const { holder, removed, added } = splice;
    const scope = this.scopeOf(holder);
    if (!scope || removed.length + added.length > MOST_STATEMENTS) return false;
    const lost = this.boundBy(scope, removed);
    if (lost) this.changes.push({ ...splice, scope, lost });
    return lost !== null && areUnheeded(scope, lost);
  };

  finish(): boolean {
    return this.changes.every((change) => this.apply(change));
  }

  private scopeOf(holder: Splice["holder"]): WatchedScope | null {
    const scope = this.record.bodies?.get(holder);
    return scope && !scope.asDict ? scope : null;
  }

  private spotOf({ start }: Statement, scope: WatchedScope): Spot {
    return { vm: this.vm, record: this.record, scope, start, inner: null };
  }

  /** Null if one of them is not plain. */
  private boundBy(scope: WatchedScope, statements: readonly Statement[]): string[] | null {
    const bound: string[] = [];
    for (const node of statements) {
      const names = plainlyBound(this.spotOf(node, scope), node);
      if (!names) return null;
      for (const name of names) bound.push(runtimeName(scope, name));
    }
    return bound;
  }

  private apply({ scope, lost, removed, added }: Change): boolean {
    const { names } = scope;
    names.credit(LAST);
    for (const name of lost) names.withdraw(name);
    const gained = this.boundBy(scope, added);
    if (!gained) return false;
    for (const node of added) this.run(node, scope);
    names.restoreOrder();
    if (scope.kind === "module") this.relistClasses(removed);
    return areUnheeded(scope, gained);
  }

  private run(node: Statement, scope: WatchedScope): void {
    const { vm, record } = this;
    const bare = node.kind === "expression" && unboundName(this.spotOf(node, scope), node.value);
    // Running a half-typed name would show an interest in it, and it may be the start of an assignment.
    if (bare) {
      // The class body fails once its module binds that name further down.
      if (scope.kind === "class") heed(scope.module.names, runtimeName(scope, bare));
      return;
    }
    record.isRunning = true;
    vm.records.within(record, () => vm.run([node], scope));
    credit(record, scope, node);
  }

  /** In the order in which a new run would make them. */
  private relistClasses(removed: readonly Statement[]): void {
    const { vm, record } = this;
    const classes = record.classes
      .filter((cls) => !removed.some((node) => node === statementThatMade(cls)))
      .sort((a, b) => (statementThatMade(a)?.start ?? 0) - (statementThatMade(b)?.start ?? 0));
    for (const node of removed) if (node.kind === "class") record.bodies?.delete(node);
    vm.classes.release(record);
    record.classes = [];
    for (const cls of classes) vm.classes.add(cls, record);
  }
}

/** Takes a file's new text into its record. If this gives false, the record must be discarded. */
export function spliceInto(vm: Interpreter, record: ModuleRecord, now: ParsedFile): boolean {
  const splicing = new Splicing(vm, record);
  const { source } = record.module;
  return source !== null && amend(source, now, splicing) && splicing.finish();
}
