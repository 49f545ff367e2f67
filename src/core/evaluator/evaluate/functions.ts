import { computedDefaults } from "../../syntax/grammar/functionDefinition";
import type { FunctionNode, Statement } from "../../syntax/tree";
import { dict, partialSequence, sequence } from "../heap/containers";
import { eitherOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import { innerScope, runtimeName } from "../heap/scopes";
import {
  literal,
  NONE,
  UNKNOWN,
  type Arguments,
  type PyFunction,
  type Scope,
  type Value,
} from "../heap/values";
import { bodyToRun, parametersOf } from "../importing/reliance";
import type { Machine } from "../machine";

export function makeFunction(vm: Machine, node: FunctionNode, scope: Scope): PyFunction {
  const defaults = new Map<string, Value>();
  for (const [name, written] of computedDefaults(node))
    defaults.set(name, vm.evaluate(written, scope));
  const made: PyFunction = { kind: "function", node, scope, defaults };
  if (node.kind === "def" && node.holdsClass && scope.source.inProject)
    vm.evaluation.factories.push(made);
  return made;
}

/** The scope of one call, with the parameters bound. */
export function enterFunction(vm: Machine, callee: PyFunction, args: Arguments): Scope {
  const { node } = callee;
  const name = node.kind === "def" ? node.name : "<lambda>";
  const scope = innerScope(vm, callee.scope, "function", `${callee.scope.prefix}${name}.<locals>.`);
  const keywords = new Map(args.keywords);
  const unknown = derivedFrom(args.spread ?? []);
  let next = 0;
  for (const { name: parameter, kind, default: written } of parametersOf(node)) {
    let value: Value | undefined;
    if (kind === "rest") {
      const given = args.positional.slice(next).map((one) => ({ value: one }));
      value = partialSequence(
        vm,
        "tuple",
        args.morePositional ? [...given, { value: unknown, maybe: true }] : given,
      );
    } else if (kind === "keywords") {
      const entries = new Map([...keywords].map(([key, given]) => [key, { value: given }]));
      value = dict(vm, entries, !args.moreKeywords);
    } else {
      if (kind !== "keywordOnly") value = args.positional[next++];
      if (!value && kind !== "positionalOnly") {
        value = keywords.get(parameter);
        keywords.delete(parameter);
      }
      const mayBeGiven = args.moreKeywords || (args.morePositional && kind !== "keywordOnly");
      if (!mayBeGiven)
        value ??=
          written?.kind === "constant" ? literal(written.value) : callee.defaults.get(parameter);
      value ??= unknown;
    }
    scope.firstArgument ??= value;
    scope.names.set(runtimeName(scope, parameter), { value });
  }
  for (const parameter of node.kind === "def" ? node.typeParameters : []) {
    scope.names.set(parameter, { value: UNKNOWN });
  }
  scope.results = [];
  return scope;
}

/** It is run to its end at once. Nothing may take its items, so what it writes to others is not sure. */
function runGenerator(vm: Machine, body: readonly Statement[], scope: Scope): Value {
  const yields = (scope.yields = { ...sequence(vm, "list", []), realType: "builtins:generator" });
  vm.state.tentative = true;
  vm.run(body, scope);
  vm.state.raised = null;
  return yields;
}

export function runFunction(vm: Machine, callee: PyFunction, args: Arguments): Value {
  const { node } = callee;
  const { state, paths } = vm;
  const scope = enterFunction(vm, callee, args);
  const [{ tentative, raised }, { epoch }] = [state, paths];
  state.callDepth++;
  state.raised = null;
  try {
    if (node.kind === "lambda") return vm.evaluate(node.body, scope);
    if (node.isGenerator) return runGenerator(vm, bodyToRun(node), scope);
    const flow = vm.run(bodyToRun(node), scope);
    const results = [...(scope.results ?? []), ...(flow === "normal" ? [NONE] : [])];
    if (results.length > 0) state.raised = null;
    return eitherOf(results);
  } finally {
    state.callDepth--;
    state.tentative = tentative;
    state.raised = raised ?? state.raised;
    paths.epoch = epoch;
  }
}
