import type { ClassStatement, ParsedFile, Statement } from "../../syntax/tree";
import type { PyClass, Scope } from "../heap/values";
import { Interest, WatchedNames } from "../heap/watchedNames";
import type { Machine } from "../machine";
import { recordOf, type ModuleRecord } from "./evaluation";

export type WatchedScope = Scope & { names: WatchedNames };

/** By syntax, as the runs of a cycle that were only tried have a say in the one that is kept. */
const interests = new WeakMap<ClassStatement | ParsedFile, Interest>();

const origins = new WeakMap<PyClass, Statement>();

/** The top-level statement during which a class was made. */
export function statementThatMade(cls: PyClass): Statement | undefined {
  return origins.get(cls);
}

/** Puts the names that have come since the last call down to a statement, and at top level the classes. */
export function credit({ classes }: ModuleRecord, scope: WatchedScope, node: Statement): void {
  scope.names.credit(node);
  if (scope.kind !== "module") return;
  const credited = classes.findLastIndex((cls) => origins.has(cls)) + 1;
  for (const cls of classes.slice(credited)) origins.set(cls, node);
}

/** Runs the body of a class or a module, and keeps its scope if statements could be swapped later. */
export function runBodyOf(
  vm: Machine,
  holder: ClassStatement | ParsedFile,
  body: readonly Statement[],
  scope: Scope,
): void {
  const record = recordOf(scope.module);
  const bodies = record === vm.evaluation && record.bodies;
  if (!bodies || vm.state.callDepth > 0 || vm.state.tryDepth > 0 || scope.asDict)
    return void vm.run(body, scope);

  const interest = interests.get(holder) ?? new Interest();
  interests.set(holder, interest);
  const names = new WatchedNames(scope.names, interest);
  const watched = Object.assign(scope, { names });
  if (scope.kind === "module") scope.module.names = names;
  const flow = vm.run(body, scope, (node) => credit(record, watched, node));
  const key = "kind" in holder ? holder : null;
  const isPlain = flow === "normal" && !scope.outerNames && !scope.skipping && !bodies.has(key);
  bodies.set(key, isPlain ? watched : null);
}
