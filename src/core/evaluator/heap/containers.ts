import type { Machine } from "../machine";
import { setField } from "./journal";
import { literal, type Dict, type Namespace, type Sequence, type Value } from "./values";

export const MOST_ITEMS = 2000;

export function sequence(vm: Machine, type: Sequence["type"], items: Value[] | null): Sequence {
  const kept = items && items.length <= MOST_ITEMS ? items : null;
  return { kind: "sequence", type, items: kept, epoch: vm.paths.epoch, owner: vm.paths.owner };
}

export function dict(vm: Machine, entries?: Namespace, complete = true): Dict {
  return { kind: "dict", entries: vm.paths.namespace(entries), complete, epoch: vm.paths.epoch };
}

/** The entries, if every key is known and sure to be there. */
export function exactEntries(value: Dict): Namespace | null {
  if (!value.complete) return null;
  for (const binding of value.entries.values()) if (binding.maybe) return null;
  return value.entries;
}

/** What a loop over the value gives, in order. */
export function itemsOf(value: Value | undefined): Value[] | null {
  if (value?.kind === "sequence") return value.items;
  if (value?.kind === "dict") {
    const entries = exactEntries(value);
    return entries && [...entries.keys()].map(literal);
  }
  const isText = value?.kind === "literal" && typeof value.value === "string";
  return isText ? Array.from(String(value.value), literal) : null;
}

/** A function cannot rely on the absence of an item from an older, mutable container. */
export function mayHaveGrown(vm: Machine, value: Sequence | Dict): boolean {
  if (value.kind === "sequence" && value.type === "tuple") return false;
  const owner = value.kind === "dict" ? value.entries.owner : value.owner;
  return vm.state.callDepth > 0 && (owner !== vm.paths.owner || value.epoch < vm.state.callEpoch);
}

export function changeItems(
  vm: Machine,
  target: Sequence,
  change: (items: Value[]) => Value[] | null,
): void {
  const changed = target.items && target.epoch === vm.paths.epoch ? change(target.items) : null;
  setField(target.owner, target, "items", changed && changed.length <= MOST_ITEMS ? changed : null);
}

/** For a container that is handed to code that cannot be followed. */
export function forgetContents(value: Value): void {
  if (value.kind === "sequence" && value.type !== "tuple")
    setField(value.owner, value, "items", null);
  if (value.kind === "dict") setField(value.entries.owner, value, "complete", false);
}
