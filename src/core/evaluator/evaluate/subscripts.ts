import type { ExpressionOf } from "../../syntax/tree";
import {
  addUnlisted,
  changeItems,
  forgetContents,
  itemsOf,
  mayBeNamed,
  partialSequence,
  possibleItems,
  sequence,
  unsure,
  valuesUnder,
  valueUnder,
} from "../heap/containers";
import { findMember, isFullyKnown } from "../heap/hierarchy";
import { eitherOf, mergeBindings, optionsOf, valueOf } from "../heap/paths";
import { derivedFrom, valuesBehind } from "../heap/provenance";
import {
  literal,
  numberOf,
  positional,
  textOf,
  UNKNOWN,
  type Alias,
  type Arguments,
  type Binding,
  type Dict,
  type PyClass,
  type Scope,
  type Value,
} from "../heap/values";
import { perhaps, raiseInObjects, type Machine } from "../machine";
import { HASHING, mayCallSpecials } from "../objects/implicit";
import { keepIn } from "../objects/instances";
import { wake } from "../objects/instantiate";
import { callRequired } from "../objects/operands";
import { contains } from "./truth";

function slice(vm: Machine, object: Value, node: ExpressionOf<"slice">, scope: Scope): Value {
  const bounds = node.bounds.map((bound) =>
    bound ? numberOf(vm.evaluate(bound, scope)) : undefined,
  );
  if (object.kind === "instance") return itemOf(vm, object, UNKNOWN);
  const [start, end, step = 1] = bounds;
  const items = itemsOf(object);
  const reverses = step === -1 && start === undefined && end === undefined;
  const known = items && start !== null && end !== null && (step === 1 || reverses);
  const part = known ? (reverses ? items.toReversed() : items.slice(start, end)) : null;
  if (object.kind === "sequence")
    return part
      ? sequence(vm, object.type, part)
      : partialSequence(vm, object.type, [...unsure(possibleItems(object))]);
  return part && object.kind === "literal"
    ? literal(part.map(textOf).join(""))
    : derivedFrom([object]);
}

function subscriptClass(vm: Machine, cls: PyClass, index: Value, at: Arguments["call"]): Value {
  const onMetaclass = cls.metaclass && findMember(cls.metaclass.mro, "__getitem__");
  if (onMetaclass) return vm.call(valueOf(onMetaclass.binding), positional(cls, index));
  const found = findMember(cls.mro, "__class_getitem__");
  const hook = found && vm.plugins.ofClass("subscripts", found.owner);
  if (hook) return hook(vm, cls, index, at);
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
  return itemOf(vm, object, vm.evaluate(node.index, scope), { scope, range: node.index });
}

function fillMissing(vm: Machine, target: Dict, factory: Value, index: Value): void {
  const isThere = contains(vm, target, index);
  const fill = (): void => storeItem(vm, target, index, { value: vm.call(factory, positional()) });
  if (isThere === false) fill();
  else if (isThere === null) perhaps(vm, fill);
}

export function itemOf(vm: Machine, object: Value, index: Value, at?: Arguments["call"]): Value {
  if (object.kind === "either") {
    return eitherOf(object.options.map((option) => itemOf(vm, option, index, at)));
  }
  if (object.kind === "class") return subscriptClass(vm, object, index, at);
  if (object.kind === "alias") return aliasOf(object, index);
  const hook = object.kind === "native" && vm.plugins.named("subscripts", object.name);
  if (hook) return hook(vm, object, index);
  if (object.kind === "failed") return object;
  if (object.kind === "instance") {
    vm.state.risks++;
    return callRequired(vm, object, "__getitem__", index) ?? derivedFrom([object]);
  }
  if (object.kind === "dict" && object.factory) fillMissing(vm, object, object.factory, index);
  const [key, position] = [textOf(index), numberOf(index)];
  const binding = object.kind === "dict" && key !== null ? object.entries.get(key) : undefined;
  const isSure = object.kind === "dict" && !object.mayHaveShrunk;
  if (binding && key !== null && isSure && !binding.maybe) return valueUnder(object, key, binding);
  const item = position !== null && object.kind !== "dict" && itemsOf(object)?.at(position);
  if (item) return item;
  vm.state.risks++;
  const isBeyond = position !== null && object.kind === "sequence" && object.items;
  if (isBeyond) raiseInObjects(vm, "IndexError");
  if (object.kind === "dict" && contains(vm, object, index) === false)
    raiseInObjects(vm, "KeyError");
  if (object.kind === "unknown") mayCallSpecials(vm, [object], ["__getitem__"]);
  if (object.kind === "dict") return eitherOf(valuesUnder(object, index));
  // `Base[T]` of an unknown `Base` is best shown under that name.
  return object.kind === "unknown" && !object.text ? object : derivedFrom([object]);
}

/** Stores an item, or deletes it if there is no binding. */
export function storeItem(vm: Machine, object: Value, index: Value, binding?: Binding): void {
  const stored = binding ? [binding.value] : [];
  if (vm.state.raised && vm.state.hasObjects) return;
  if (object.kind === "dict") mayCallSpecials(vm, [index], HASHING);
  if (object.kind === "either") {
    for (const option of object.options) perhaps(vm, () => storeItem(vm, option, index, binding));
  } else if (object.kind === "sequence") {
    const position = numberOf(index);
    const change = (items: Value[]): Value[] | null =>
      position !== null && items.at(position) ? items.toSpliced(position, 1, ...stored) : null;
    changeItems(vm, object, change, [derivedFrom(stored)]);
  } else if (object.kind === "dict") storeEntry(vm, object, index, binding);
  else if (object.kind === "native" && binding)
    vm.plugins.named("itemStores", object.name)?.(vm, index, binding.value);
  else if (object.kind === "unknown") {
    for (const one of valuesBehind([object], false, vm.state))
      if (one.kind === "dict") storeEntry(vm, one, index, binding, true);
      else if (vm.state.hasObjects) forgetContents(one);
    mayCallSpecials(vm, [object], [binding ? "__setitem__" : "__delitem__"]);
  } else if (object.kind === "instance") {
    wake(vm, object);
    const method = binding ? "__setitem__" : "__delitem__";
    if (!callRequired(vm, object, method, index, ...stored) && !object.state)
      keepIn(object, [index, ...stored]);
  }
}

function storeEntry(
  vm: Machine,
  target: Dict,
  index: Value,
  binding: Binding | undefined,
  isUnsure = false,
): void {
  const { entries } = target;
  const keys = optionsOf(index);
  const maySkip =
    isUnsure ||
    keys.length > 1 ||
    binding?.maybe ||
    (vm.state.tentative && target.epoch !== vm.paths.epoch);
  for (const key of keys) {
    const text = textOf(key);
    if (text !== null)
      vm.paths.write(
        entries,
        text,
        maySkip ? mergeBindings([binding, entries.get(text)]) : binding,
      );
    else if (binding) addUnlisted(target, key, binding.value);
    else
      for (const [name, entry] of entries)
        if (mayBeNamed(key, name)) vm.paths.write(entries, name, { ...entry, maybe: true });
  }
}

/** `target.update(source)`. */
export function updateDict(vm: Machine, target: Dict, source: Value): void {
  if (source.kind === "dict") {
    for (const [key, entry] of new Map(source.entries))
      storeEntry(vm, target, literal(key), entry, source.mayHaveShrunk);
    for (const [key, value] of source.others ?? []) addUnlisted(target, key, value);
    return;
  }
  for (const { value: pair, maybe } of possibleItems(source)) {
    const [key = UNKNOWN, value = derivedFrom([pair])] = itemsOf(pair) ?? [];
    storeEntry(vm, target, key, { value }, maybe);
  }
}
