import type { Argument, Expression, ExpressionOf } from "../../syntax/tree";
import {
  appendItems,
  dict,
  exactEntries,
  itemsOf,
  partialSequence,
  possibleItems,
} from "../heap/containers";
import { eitherOf, valueOf } from "../heap/paths";
import { bind, runtimeName } from "../heap/scopes";
import {
  literal,
  UNKNOWN,
  verdict,
  type Arguments,
  type Item,
  type Scope,
  type Value,
} from "../heap/values";
import { perhaps, raiseBuiltin, spendStep, withBudget, type Machine } from "../machine";
import { HASHING, mayCallSpecials, SHOWING } from "../objects/implicit";
import { show } from "../objects/showing";
import { comprehension } from "./comprehensions";
import { evaluateTest, shortCircuit } from "./conditions";
import { makeFunction } from "./functions";
import { iterate } from "./iteration";
import { readName } from "./names";
import { binary, joinText, unaryOperator } from "./operators";
import { storeItem, subscript, updateDict } from "./subscripts";
import { siteOf } from "./targets";
import { allOf, compare, not } from "./truth";

export function evaluateArguments(
  vm: Machine,
  nodes: readonly Argument[],
  scope: Scope,
): Arguments {
  const args: Arguments = { positional: [], keywords: new Map() };
  for (const { name, unpack, value: node } of nodes) {
    const value = vm.evaluate(node, scope);
    if (unpack === "**") {
      const entries = value.kind === "dict" ? exactEntries(value) : null;
      if (!entries) [args.moreKeywords, args.spread] = [true, [...(args.spread ?? []), value]];
      for (const [key, binding] of entries ?? []) args.keywords.set(key, valueOf(binding));
    } else if (name !== null) args.keywords.set(name, value);
    else {
      if (unpack && value.kind === "instance") iterate(vm, value);
      const items = args.morePositional ? null : unpack ? itemsOf(value) : [value];
      if (items) args.positional.push(...items);
      else [args.morePositional, args.spread] = [true, [...(args.spread ?? []), value]];
    }
  }
  return args;
}

function displayedItems(vm: Machine, nodes: readonly Expression[], scope: Scope): Item[] {
  return nodes.flatMap((node) =>
    node.kind === "unary" && node.operator === "*"
      ? iterate(vm, vm.evaluate(node.operand, scope))
      : { value: vm.evaluate(node, scope) },
  );
}

function displayedDict(vm: Machine, node: ExpressionOf<"dict">, scope: Scope): Value {
  const made = dict(vm);
  for (const entry of node.entries) {
    const key = entry.key && vm.evaluate(entry.key, scope);
    const value = vm.evaluate(entry.value, scope);
    if (entry.key && key) {
      const site = siteOf(scope, entry.key, "", { value: entry.value });
      storeItem(vm, made, key, { value, site: { ...site, range: entry.key } });
    } else updateDict(vm, made, value);
  }
  return made;
}

function template(vm: Machine, node: ExpressionOf<"template">, scope: Scope): Value {
  const texts = node.parts.map((part) => {
    if (typeof part === "string") return part;
    if (!node.plain && !vm.state.hasObjects) return null;
    const value = vm.evaluate(part, scope);
    if (node.plain) return show(vm, value, "format");
    mayCallSpecials(vm, [value], SHOWING);
    return null;
  });
  return joinText(texts);
}

function unary(vm: Machine, node: ExpressionOf<"unary">, scope: Scope): Value {
  if (node.operator === "not") return verdict(not(evaluateTest(vm, node.operand, scope)));
  const operand = vm.evaluate(node.operand, scope);
  if (node.operator.startsWith("yield") && scope.yields) {
    appendItems(
      vm,
      scope.yields,
      node.operator === "yield" ? [{ value: operand }] : possibleItems(operand),
    );
  }
  return unaryOperator(vm, node.operator, operand);
}

/** Where a read that fails stops a store that Objects would show. A class statement reports its own. */
function stopsStatement({ state, evaluation }: Machine, scope: Scope): boolean {
  if (!state.followsObjects || state.hook || scope.kind === "class") return false;
  const kind = evaluation.statement?.kind;
  return state.hasObjects
    ? kind !== "class"
    : scope.kind === "module" && (kind === "assign" || kind === "augment");
}

export function evaluate(vm: Machine, node: Expression, scope: Scope): Value {
  spendStep(vm);
  switch (node.kind) {
    case "name":
      return readName(vm, scope, node.name);
    case "constant":
      return literal(node.value);
    case "attribute": {
      const value = vm.attribute(evaluate(vm, node.object, scope), runtimeName(scope, node.name));
      const isMissing = value.kind === "unknown" && value.error?.type === "AttributeError";
      if (isMissing && vm.state.tryDepth > 0) raiseBuiltin(vm, "AttributeError");
      else if (isMissing && stopsStatement(vm, scope))
        raiseBuiltin(vm, "AttributeError", value.error?.message);
      return value;
    }
    case "call": {
      const callee = evaluate(vm, node.callee, scope);
      const args = evaluateArguments(vm, node.args, scope);
      args.call = { scope, range: node, callee: node.callee };
      return vm.call(callee, args);
    }
    case "subscript":
      return subscript(vm, node, scope);
    case "tuple":
    case "list":
    case "set": {
      const made = partialSequence(vm, node.kind, displayedItems(vm, node.items, scope));
      if (node.kind === "set") mayCallSpecials(vm, [made], HASHING);
      return made;
    }
    case "dict":
      return displayedDict(vm, node, scope);
    case "template":
      return template(vm, node, scope);
    case "unary":
      return unary(vm, node, scope);
    case "binary":
      return node.operands
        .map((operand) => evaluate(vm, operand, scope))
        .reduce((a, b, index) => binary(vm, node.operators[index - 1] ?? "", a, b));
    case "compare": {
      const values = node.operands.map((operand) => evaluate(vm, operand, scope));
      const truths = node.operators.map((operator, index) =>
        compare(vm, operator, values[index] ?? UNKNOWN, values[index + 1] ?? UNKNOWN),
      );
      return verdict(allOf(truths));
    }
    case "boolean":
      return shortCircuit(vm, node, (operand) => evaluate(vm, operand, scope));
    case "conditional": {
      const truth = evaluateTest(vm, node.test, scope);
      if (truth !== null) return evaluate(vm, truth ? node.ifTrue : node.ifFalse, scope);
      const options = [node.ifTrue, node.ifFalse].map((side) =>
        perhaps(vm, () => vm.evaluate(side, scope)),
      );
      return eitherOf(options);
    }
    case "lambda":
      return makeFunction(vm, node, scope);
    case "named": {
      const value = evaluate(vm, node.value, scope);
      bind(vm, scope, node.name, { value });
      return value;
    }
    case "comprehension": {
      const work = (): Value => withBudget(vm, () => comprehension(vm, node, scope));
      // Nothing may take a generator's items.
      return node.form === "generator" && vm.state.hasObjects ? perhaps(vm, work) : work();
    }
    case "opaque":
      return { kind: "unknown", text: scope.source.parsed.text.slice(node.start, node.end) };
    case "slice":
      return UNKNOWN;
  }
}
