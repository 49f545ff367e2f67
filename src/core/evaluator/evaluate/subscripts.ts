import type { ExpressionOf } from "../../syntax/tree";
import { changeItems, forgetContents, itemsOf, sequence } from "../heap/containers";
import { findMember, isFullyKnown, markAltered } from "../heap/hierarchy";
import { eitherOf, mergeBindings, valueOf } from "../heap/paths";
import {
  literal,
  numberOf,
  positional,
  textOf,
  UNKNOWN,
  type Alias,
  type Binding,
  type PyClass,
  type Scope,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";
import { callSpecial } from "../objects/instances";
import { display } from "./operators";

function slice(vm: Machine, object: Value, node: ExpressionOf<"slice">, scope: Scope): Value {
  const bounds = node.bounds.map((bound) =>
    bound ? numberOf(vm.evaluate(bound, scope)) : undefined,
  );
  const [start, end, step = 1] = bounds;
  const items = itemsOf(object);
  const reverses = step === -1 && start === undefined && end === undefined;
  const known = items && start !== null && end !== null && (step === 1 || reverses);
  const part = known ? (reverses ? items.toReversed() : items.slice(start, end)) : null;
  if (object.kind === "sequence") return sequence(vm, object.type, part);
  return part && object.kind === "literal" ? literal(part.map(display).join("")) : UNKNOWN;
}

function subscriptClass(vm: Machine, cls: PyClass, index: Value): Value {
  const onMetaclass = cls.metaclass && findMember(cls.metaclass.mro, "__getitem__");
  if (onMetaclass) return vm.call(valueOf(onMetaclass.binding), positional(cls, index));
  const found = findMember(cls.mro, "__class_getitem__");
  const hook = found && vm.plugins.ofClass("subscripts", found.owner);
  if (hook) return hook(vm, cls, index);
  if (found && !found.owner.facts) {
    return vm.call(vm.attribute(cls, "__class_getitem__"), positional(index));
  }
  if (!found && cls !== vm.classes.type && isFullyKnown(cls.mro)) {
    const message = `type '${cls.name}' is not subscriptable`;
    return { kind: "unknown", error: { type: "TypeError", message } };
  }
  return aliasOf({ origin: cls }, index);
}

export function aliasOf(of: Pick<Alias, "origin" | "maker" | "isNamed">, index: Value): Alias {
  const isTuple = index.kind === "sequence" && index.type === "tuple";
  return { ...of, kind: "alias", args: isTuple ? (index.items ?? [UNKNOWN]) : [index] };
}

export function subscript(vm: Machine, node: ExpressionOf<"subscript">, scope: Scope): Value {
  const object = vm.evaluate(node.object, scope);
  if (node.index.kind === "slice") return slice(vm, object, node.index, scope);
  return itemOf(vm, object, vm.evaluate(node.index, scope));
}

function itemOf(vm: Machine, object: Value, index: Value): Value {
  if (object.kind === "either") {
    return eitherOf(object.options.map((option) => itemOf(vm, option, index)));
  }
  if (object.kind === "class") return subscriptClass(vm, object, index);
  if (object.kind === "alias") return aliasOf(object, index);
  const hook = object.kind === "native" && vm.plugins.named("subscripts", object.name);
  if (hook) return hook(vm, object, index);
  if (object.kind === "failed") return object;
  if (object.kind === "instance") {
    vm.state.risks++;
    return callSpecial(vm, object, "__getitem__", index) ?? UNKNOWN;
  }
  const [key, position] = [textOf(index), numberOf(index)];
  const binding = object.kind === "dict" && key !== null ? object.entries.get(key) : undefined;
  if (binding && !binding.maybe) return valueOf(binding);
  const item = position !== null && object.kind !== "dict" && itemsOf(object)?.at(position);
  if (item) return item;
  vm.state.risks++;
  if (binding && object.kind === "dict" && object.complete) return valueOf(binding);
  // `Base[T]` of an unknown `Base` is best shown under that name.
  return object.kind === "unknown" ? object : UNKNOWN;
}

/** Stores an item, or deletes it if there is no binding. */
export function storeItem(vm: Machine, object: Value, index: Value, binding?: Binding): void {
  if (object.kind === "sequence") changeItems(vm, object, () => null);
  if (binding) callSpecial(vm, object, "__setitem__", index, binding.value);
  else callSpecial(vm, object, "__delitem__", index);
  if (object.kind !== "dict") return;
  const key = textOf(index);
  if (key !== null) {
    const maySkip = vm.state.tentative && object.epoch !== vm.paths.epoch;
    const stored = maySkip ? mergeBindings([binding, object.entries.get(key)]) : binding;
    return vm.paths.write(object.entries, key, stored);
  }
  forgetContents(object);
  const { hook } = vm.state;
  if (hook?.requests && binding?.value.kind === "function") {
    markAltered(hook.cls, hook.by, "anything");
  }
}
