import type { StatementOf } from "../../syntax/tree";
import { itemsOf } from "../heap/containers";
import type { Changes } from "../heap/paths";
import { bind } from "../heap/scopes";
import { UNKNOWN, type Scope } from "../heap/values";
import { withBudget, type Flow, type Machine } from "../machine";
import { loseTrack, writtenMethod } from "../objects/instances";
import { assign } from "./targets";
import { truthOf } from "./truth";

const LOOP_BUDGET = 20_000;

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
    const truth = truthOf(vm, vm.evaluate(test, scope));
    if (truth === null) ways.push(() => vm.run(body, scope));
    if (!truth) continue;
    last = body;
    break;
  }
  if (vm.state.raised && vm.state.tryDepth > 0 && ways.length <= 1) return "raise";
  if (ways.length === 0) return vm.run(last, scope);
  return fork(vm, scope, [...ways, () => vm.run(last, scope)]);
}

export function runMatch(vm: Machine, node: StatementOf<"match">, scope: Scope): Flow {
  vm.evaluate(node.subject, scope);
  const ways = node.cases.map(({ captures, body }) => () => {
    for (const name of captures) bind(vm, scope, name, { value: UNKNOWN });
    return vm.run(body, scope);
  });
  return fork(vm, scope, [...ways, SKIP]);
}

type Loop = StatementOf<"for" | "while">;

/** A loop that runs an unknown number of times is followed once, and also not at all. */
function runUnknownLoop(vm: Machine, node: Loop, scope: Scope): Flow {
  const once = (): Flow => {
    if (node.kind === "for") assign(vm, scope, node.target, UNKNOWN);
    const flow = vm.run(node.body, scope);
    return flow === "break" || flow === "continue" ? "normal" : flow;
  };
  fork(vm, scope, [once, SKIP]);
  return fork(vm, scope, [() => vm.run(node.otherwise, scope), SKIP]);
}

function runKnownLoop(vm: Machine, node: Loop, scope: Scope): Flow {
  const iterable = node.kind === "for" ? vm.evaluate(node.iterable, scope) : undefined;
  if (iterable?.kind === "instance" && writtenMethod(iterable.cls, "__next__")) loseTrack(iterable);
  const items = itemsOf(iterable);
  for (let index = 0; ; index++) {
    const item = items?.[index];
    const goesOn =
      node.kind === "while" ? truthOf(vm, vm.evaluate(node.test, scope)) : items && Boolean(item);
    const mayHaveLeft = scope.skipping === "break" || (index > 0 && vm.state.tentative);
    if (goesOn === null || (node.kind === "while" && mayHaveLeft)) {
      return runUnknownLoop(vm, node, scope);
    }
    if (!goesOn) {
      const finish = (): Flow => vm.run(node.otherwise, scope);
      return scope.skipping ? fork(vm, scope, [finish, SKIP]) : finish();
    }
    if (node.kind === "for") assign(vm, scope, node.target, item);
    const flow = vm.run(node.body, scope);
    if (scope.skipping === "continue") scope.skipping = undefined;
    if (flow === "break") return "normal";
    if (flow === "raise") return flow;
    if (flow === "return") return scope.skipping ? "normal" : flow;
  }
}

export function runLoop(vm: Machine, node: Loop, scope: Scope): Flow {
  const { skipping } = scope;
  const madeBefore = vm.evaluation.classes.length;
  const giveUp = (): Flow => {
    for (const { creation } of vm.evaluation.classes.slice(madeBefore)) {
      if (creation) creation.provisional = true;
    }
    return withBudget(vm, () => runUnknownLoop(vm, node, scope), SKIP, LOOP_BUDGET);
  };
  const flow = withBudget(vm, () => runKnownLoop(vm, node, scope), giveUp, LOOP_BUDGET);
  scope.skipping = skipping;
  return flow;
}
