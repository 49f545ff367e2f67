import type { StatementOf } from "../../syntax/tree";
import { assignedTargets, visitScope } from "../../syntax/walk";
import { eitherOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import { NONE, UNKNOWN, type Item, type Scope } from "../heap/values";
import { isBudgetSpent, withBudget, type Flow, type Machine } from "../machine";
import { fork, SKIP } from "./branches";
import { evaluateTest } from "./conditions";
import { affordable, iterate } from "./iteration";
import { assign } from "./targets";

const LOOP_BUDGET = 20_000;

type Loop = StatementOf<"for" | "while">;

/** After an unknown number of rounds, a variable that the body assigns may hold anything derived from it. */
function widen(vm: Machine, node: Loop, scope: Scope): void {
  visitScope(node.body, (statement) => {
    for (const target of assignedTargets(statement)) {
      const binding = target.kind === "name" && scope.names.get(target.name);
      if (!binding || binding.load || binding.value.kind === "unknown") continue;
      const value = eitherOf([binding.value, derivedFrom([binding.value])]);
      vm.paths.write(scope.names, target.name, { ...binding, value });
    }
  });
}

function runRound(vm: Machine, node: Loop, scope: Scope, item: Item): Flow {
  const round = (): Flow => {
    if (node.kind === "for") assign(vm, scope, node.target, item.value);
    const flow = vm.run(node.body, scope);
    return flow === "continue" ? "normal" : flow;
  };
  const standsForMany = item.maybe && item.value.kind === "unknown";
  if (standsForMany) widen(vm, node, scope);
  // After a `break` that may have been taken, the later rounds may not run.
  const flow = item.maybe || scope.skipping === "break" ? fork(vm, scope, [round, SKIP]) : round();
  if (scope.skipping === "continue") scope.skipping = undefined;
  return flow;
}

function* roundsOfWhile(vm: Machine, node: StatementOf<"while">, scope: Scope): Generator<Item> {
  const { epoch } = vm.paths;
  for (let round = 0; ; round++) {
    const goesOn = evaluateTest(vm, node.test, scope);
    if (goesOn === false) return;
    const mayHaveLeft = scope.skipping === "break" || (round > 0 && vm.paths.epoch !== epoch);
    if (goesOn === null || mayHaveLeft || isBudgetSpent(vm))
      return yield { value: UNKNOWN, maybe: true };
    yield { value: NONE };
  }
}

function runRounds(vm: Machine, node: Loop, scope: Scope): Flow {
  const rounds =
    node.kind === "while"
      ? roundsOfWhile(vm, node, scope)
      : affordable(vm, iterate(vm, vm.evaluate(node.iterable, scope)));
  for (const item of rounds) {
    const flow = runRound(vm, node, scope, item);
    if (flow === "break") return "normal";
    if (flow === "raise") return flow;
    if (flow === "return") return scope.skipping ? "normal" : flow;
  }
  const isEndless =
    node.kind === "while" && node.test.kind === "constant" && Boolean(node.test.value);
  if (isEndless) return scope.skipping ? "normal" : "return";
  const finish = (): Flow => vm.run(node.otherwise, scope);
  return scope.skipping ? fork(vm, scope, [finish, SKIP]) : finish();
}

export function runLoop(vm: Machine, node: Loop, scope: Scope): Flow {
  const { skipping } = scope;
  const { classes } = vm.evaluation;
  const madeBefore = classes.length;
  const flow = withBudget(
    vm,
    () => {
      const result = runRounds(vm, node, scope);
      // Of a loop that was cut short, only the last round's classes are worth showing.
      const last = classes.at(-1)?.creation?.range;
      for (const { creation } of isBudgetSpent(vm) ? classes.slice(madeBefore, -1) : []) {
        if (creation && creation.range === last) creation.provisional = true;
      }
      return result;
    },
    LOOP_BUDGET,
  );
  scope.skipping = skipping;
  return flow;
}
