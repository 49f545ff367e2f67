import type { FunctionNode } from "../../syntax/tree";
import { dict } from "../heap/containers";
import { eitherOf } from "../heap/paths";
import { innerScope, runtimeName } from "../heap/scopes";
import {
  NONE,
  tuple,
  UNKNOWN,
  type Arguments,
  type PyFunction,
  type Scope,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";

export function makeFunction(vm: Machine, node: FunctionNode, scope: Scope): PyFunction {
  const defaults = new Map<string, Value>();
  for (const parameter of node.parameters) {
    if (parameter.default) defaults.set(parameter.name, vm.evaluate(parameter.default, scope));
  }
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
  let next = 0;
  for (const { name: parameter, kind } of node.parameters) {
    let value: Value | undefined;
    if (kind === "rest") {
      value = tuple(args.morePositional ? null : args.positional.slice(next));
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
      value ??= (!mayBeGiven && callee.defaults.get(parameter)) || UNKNOWN;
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

export function runFunction(vm: Machine, callee: PyFunction, args: Arguments): Value {
  const { node } = callee;
  const { state, paths } = vm;
  const scope = enterFunction(vm, callee, args);
  const [{ tentative, raised }, { epoch }] = [state, paths];
  state.callDepth++;
  state.raised = null;
  try {
    if (node.kind === "lambda") return vm.evaluate(node.body, scope);
    const flow = vm.run(node.body, scope);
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
