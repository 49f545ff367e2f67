import type { StatementOf } from "../../syntax/tree";
import type { Changes } from "../heap/paths";
import { bind } from "../heap/scopes";
import { UNKNOWN, type Scope } from "../heap/values";
import type { Flow, Machine } from "../machine";
import { mayReadAttributes } from "../objects/reading";
import { evaluateTest } from "./conditions";
import { runNarrowed } from "./narrowing";

export interface Path {
  result: Flow;
  changes: Changes;
}

export const SKIP = (): Flow => "normal";

export function followPath(vm: Machine, scope: Scope, work: () => Flow): Path {
  const { state } = vm;
  const [{ tentative }, { skipping }] = [state, scope];
  const path = vm.paths.attempt(work);
  state.tentative = tentative;
  if (!scope.skipping) scope.skipping = skipping;
  if (path.result === "raise") state.risks++;
  state.raised = null;
  return path;
}

/** Goes on after paths of which one was taken. A path that raises is taken not to be that one. */
export function joinPaths(vm: Machine, scope: Scope, paths: readonly Path[]): Flow {
  const live = paths.filter(({ result }) => result !== "raise");
  const flows = new Set(live.map(({ result }) => result));
  if (flows.size > 1 && flows.has("return")) {
    const going = live.find(({ result }) => result !== "return")?.changes.get(scope.names);
    for (const { result, changes } of live) {
      if (result === "return") changes.set(scope.names, going ?? new Map());
    }
    vm.state.tentative = true;
  }
  vm.paths.join(live.map(({ changes }) => changes));
  if (flows.size <= 1) return live[0]?.result ?? "raise";
  vm.paths.newEpoch();
  if (flows.has("break")) scope.skipping = "break";
  else if (flows.has("continue")) scope.skipping ??= "continue";
  return flows.has("normal") ? "normal" : flows.has("continue") ? "continue" : "break";
}

export function fork(vm: Machine, scope: Scope, ways: readonly (() => Flow)[]): Flow {
  return joinPaths(
    vm,
    scope,
    ways.map((way) => followPath(vm, scope, way)),
  );
}

export function runIf(vm: Machine, node: StatementOf<"if">, scope: Scope): Flow {
  const ways: (() => Flow)[] = [];
  let last = node.otherwise;
  for (const { test, body } of node.branches) {
    const truth = evaluateTest(vm, test, scope);
    if (truth === null) ways.push(() => runNarrowed(vm, test, scope, () => vm.run(body, scope)));
    if (!truth) continue;
    last = body;
    break;
  }
  if (vm.state.raised && (vm.state.tryDepth > 0 || vm.state.hasObjects) && ways.length <= 1)
    return "raise";
  if (ways.length === 0) return vm.run(last, scope);
  return fork(vm, scope, [...ways, () => vm.run(last, scope)]);
}

export function runMatch(vm: Machine, node: StatementOf<"match">, scope: Scope): Flow {
  mayReadAttributes(vm, vm.evaluate(node.subject, scope));
  const ways = node.cases.map(({ captures, body }) => () => {
    for (const name of captures) bind(vm, scope, name, { value: UNKNOWN });
    return vm.run(body, scope);
  });
  return fork(vm, scope, [...ways, SKIP]);
}
