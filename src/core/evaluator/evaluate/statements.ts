import type { FunctionStatement, Statement, StatementOf } from "../../syntax/tree";
import { runClassStatement } from "../classes/statement";
import { appendItems, changeItems, possibleItems } from "../heap/containers";
import { derivedFrom } from "../heap/provenance";
import { bind, runtimeName } from "../heap/scopes";
import { NONE, positional, UNKNOWN, type Scope, type Value } from "../heap/values";
import {
  raiseInObjects,
  showsObjects,
  spendStep,
  type AfterStatement,
  type Flow,
  type Machine,
} from "../machine";
import { callSpecial, lacks } from "../objects/instances";
import { fork, runIf, runMatch, SKIP } from "./branches";
import { runRaise, runTry } from "./exceptions";
import { makeFunction } from "./functions";
import { runFromImport, runImport } from "./imports";
import { runLoop } from "./loops";
import { binary, inPlace } from "./operators";
import { updateDict } from "./subscripts";
import { assign, siteOf, type Cause } from "./targets";
import { changeUnknown } from "./unfollowed";

function runDef(vm: Machine, node: FunctionStatement, scope: Scope): void {
  const decorators = node.decorators.map((decorator) => vm.evaluate(decorator, scope));
  const value = decorators.reduceRight<Value>(
    (inner, decorator) => vm.call(decorator, positional(inner)),
    makeFunction(vm, node, scope),
  );
  const site = { source: scope.source, range: node.nameRange, writtenName: node.name };
  // A property's setter adds to its getter, which stays the place to show.
  const isAccessor = value.kind === "wrapper" && (value.setter ?? value.deleter);
  const getter = isAccessor ? scope.names.get(runtimeName(scope, node.name))?.site : undefined;
  bind(vm, scope, node.name, { value, site: getter ?? { ...site, statement: node } });
}

function runAssign(vm: Machine, node: StatementOf<"assign">, scope: Scope): void {
  const [first] = node.targets;
  if (node.annotation && first?.kind === "name") {
    const site = siteOf(scope, first, first.name, {});
    scope.annotations?.set(runtimeName(scope, first.name), { site, node: node.annotation });
  }
  if (!node.value) return;
  const assumed = vm.state.assumptions.length;
  const value = vm.evaluate(node.value, scope);
  if (vm.state.raised && (vm.state.tryDepth > 0 || vm.state.callDepth > 0)) return;
  const cause: Cause = { statement: node, value: node.value };
  if (vm.state.assumptions.length > assumed)
    cause.assumptions = [...new Set(vm.state.assumptions.slice(assumed))];
  for (const target of node.targets) assign(vm, scope, target, value, cause);
}

function runAugment(vm: Machine, node: StatementOf<"augment">, scope: Scope): void {
  const current = vm.evaluate(node.target, scope);
  const operand = vm.evaluate(node.value, scope);
  const { operator } = node;
  if (current.kind === "sequence" && current.type !== "tuple") {
    if (operator === "+") appendItems(vm, current, possibleItems(operand));
    else changeItems(vm, current, () => null, [derivedFrom([operand])]);
    // The same list is stored again, which gives an instance its own name for it.
    if (node.target.kind === "attribute") assign(vm, scope, node.target, current);
  } else if (current.kind === "dict" && operator === "|") {
    updateDict(vm, current, operand);
    if (node.target.kind === "attribute") assign(vm, scope, node.target, current);
  } else {
    if (current.kind === "unknown" || current.kind === "either") changeUnknown(vm, current);
    const result =
      inPlace(vm, operator, current, operand) ?? binary(vm, operator, current, operand);
    assign(vm, scope, node.target, result);
  }
}

function runWith(vm: Machine, node: StatementOf<"with">, scope: Scope): Flow {
  const managers = node.items.map(({ value, target }) => {
    const manager = vm.evaluate(value, scope);
    if (
      manager.kind === "literal" ||
      manager.kind === "sequence" ||
      lacks(vm, manager, "__enter__")
    )
      raiseInObjects(vm, "TypeError");
    const isInert = manager.kind === "unknown" && manager.isInert;
    const entered =
      callSpecial(vm, manager, "__enter__") ?? (isInert ? manager : derivedFrom([manager]));
    if (target) assign(vm, scope, target, entered);
    return manager;
  });
  if (vm.state.raised && showsObjects(vm.state)) return "raise";
  const flow = vm.run(node.body, scope);
  const error = flow === "raise" ? UNKNOWN : NONE;
  // A context manager may swallow what its body raises.
  vm.state.raised = null;
  for (const manager of managers.toReversed())
    callSpecial(vm, manager, "__exit__", error, error, error);
  return flow === "raise" ? "normal" : flow;
}

function runSimple(vm: Machine, node: Statement, scope: Scope): void {
  switch (node.kind) {
    case "expression":
      return void vm.evaluate(node.value, scope);
    case "def":
      return runDef(vm, node, scope);
    case "class":
      return runClassStatement(vm, node, scope);
    case "assign":
      return runAssign(vm, node, scope);
    case "augment":
      return runAugment(vm, node, scope);
    case "delete":
      return node.targets.forEach((target) => assign(vm, scope, target, undefined));
    case "global":
    case "nonlocal":
      scope.outerNames ??= new Map();
      return node.names.forEach((name) => scope.outerNames?.set(name, node.kind));
    case "typeAlias":
      return bind(vm, scope, node.name, { value: UNKNOWN });
    case "import":
      return runImport(vm, node, scope);
    case "from":
      return runFromImport(vm, node, scope);
    default:
      return;
  }
}

function runStatement(vm: Machine, node: Statement, scope: Scope): Flow {
  switch (node.kind) {
    case "if":
      return runIf(vm, node, scope);
    case "for":
    case "while":
      return runLoop(vm, node, scope);
    case "try":
      return runTry(vm, node, scope);
    case "match":
      return runMatch(vm, node, scope);
    case "with":
      return runWith(vm, node, scope);
    case "broken":
      for (const name of node.names) {
        bind(vm, scope, name, {
          value: { kind: "unknown", name, reason: { kind: "syntax-error" } },
        });
      }
      return fork(vm, scope, [() => vm.run(node.body, scope), SKIP]);
    case "return": {
      const value = node.value ? vm.evaluate(node.value, scope) : NONE;
      if (vm.state.raised) return "raise";
      scope.results?.push(value);
      return scope.results ? "return" : "normal";
    }
    case "raise":
      return runRaise(vm, node, scope);
    case "break":
    case "continue":
      return node.kind;
    default:
      runSimple(vm, node, scope);
      return vm.state.raised ? "raise" : "normal";
  }
}

const PLAIN_STATEMENTS = new Set<Statement["kind"]>(["assign", "augment", "delete", "expression"]);

/** Outside calls and `try`, a statement that fails costs none of the statements after it. */
export function run(
  vm: Machine,
  body: readonly Statement[],
  scope: Scope,
  after?: AfterStatement,
): Flow {
  const { state } = vm;
  let hasRaised = false;
  for (const node of body) {
    spendStep(vm);
    state.raised = null;
    if (scope.kind === "module") vm.evaluation.statement = node;
    const flow = runStatement(vm, node, scope);
    after?.(node, state.raised);
    if (flow === "normal") continue;
    if (flow !== "raise" || state.callDepth > 0 || state.tryDepth > 0) return flow;
    // A block about objects ends where it raises, unless that would cost a definition.
    const isBlock = !after && scope.kind === "module" && state.hasObjects && state.raised;
    if (isBlock && body.every(({ kind }) => PLAIN_STATEMENTS.has(kind))) return flow;
    hasRaised ||= node.kind === "raise";
  }
  state.raised = null;
  return hasRaised ? "raise" : "normal";
}
