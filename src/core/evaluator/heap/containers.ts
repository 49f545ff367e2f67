import { fits } from "../../model/classes";
import type { Machine } from "../machine";
import { isFinished, setField } from "./journal";
import { eitherOf, valueOf } from "./paths";
import { derivedFrom } from "./provenance";
import { markOpen } from "./scopes";
import {
  INERT,
  literal,
  textOf,
  UNKNOWN,
  type Binding,
  type Dict,
  type Item,
  type Namespace,
  type PyModule,
  type Scope,
  type Sequence,
  type Value,
} from "./values";

export const MOST_ITEMS = 2000;
const MOST_PARTIAL = 300;

export function sequence(vm: Machine, type: Sequence["type"], items: Value[] | null): Sequence {
  const { epoch, owner } = vm.paths;
  if (!items || items.length <= MOST_ITEMS) return { kind: "sequence", type, items, epoch, owner };
  return { kind: "sequence", type, items: null, epoch, owner, partial: [anyItemOf(items)] };
}

/** A sequence of which some items may be missing, or not known. */
export function partialSequence(
  vm: Machine,
  type: Sequence["type"],
  items: readonly Item[],
): Sequence {
  const isExact = items.length <= MOST_ITEMS && items.every(({ maybe }) => !maybe);
  if (isExact)
    return sequence(
      vm,
      type,
      items.map(({ value }) => value),
    );
  return { ...sequence(vm, type, null), partial: bounded(items) };
}

/** A list or a tuple that stands for a view, a range or an iterator. Python 2 has mere lists for most. */
export function standingFor(vm: Machine, realType: string, made: Sequence): Sequence {
  return vm.python === 2 ? made : { ...made, realType };
}

function bounded(items: readonly Item[]): readonly Item[] {
  return items.length <= MOST_PARTIAL ? items : [anyItemOf(items.map(({ value }) => value))];
}

function anyItemOf(values: readonly Value[]): Item {
  const isInert = values.length > 0 && values.every((value) => value === INERT);
  return { value: isInert ? INERT : derivedFrom(values), maybe: true };
}

export function unsure(items: readonly Item[]): Item[] {
  return items.map(({ value }) => ({ value, maybe: true }));
}

export function dict(vm: Machine, entries?: Iterable<[string, Binding]>, complete = true): Dict {
  const made: Dict = {
    kind: "dict",
    entries: vm.paths.namespace(entries),
    complete,
    epoch: vm.paths.epoch,
  };
  if (!complete) made.others = [[UNKNOWN, UNKNOWN]];
  return made;
}

export function copyDict(vm: Machine, { entries, complete, others, mayHaveShrunk }: Dict): Dict {
  return { ...dict(vm, entries), complete, others, mayHaveShrunk };
}

/** A dict through which a scope's own names are read and written. */
export function namesAsDict(vm: Machine, scope: Pick<Scope, "names">, module?: PyModule): Dict {
  return { ...dict(vm, undefined, !module?.openBecause), entries: scope.names, module };
}

/** The entries, if every key is known and sure to be there. */
export function exactEntries(value: Dict): Namespace | null {
  if (!value.complete || value.mayHaveShrunk) return null;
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

/** A dict's keys and values, each pair as `pair` makes it. */
export function pairsOf(value: Dict, pair: (key: Value, value: Value) => Value): Item[] {
  const { entries, others = [], mayHaveShrunk } = value;
  return [
    ...[...entries].map(([key, binding]) => ({
      value: pair(literal(key), valueUnder(value, key, binding)),
      maybe: binding.maybe || mayHaveShrunk,
    })),
    ...others.map(([key, other]) => ({ value: pair(key, other), maybe: true })),
  ];
}

/** What a loop over the value may give. It is as sure as `itemsOf` wherever that has an answer. */
export function possibleItems(value: Value): readonly Item[] {
  if (value.kind === "dict") return pairsOf(value, (key) => key);
  const items = itemsOf(value)?.map((item) => ({ value: item }));
  if (items) return items;
  if (value.kind === "either") return value.options.flatMap((one) => unsure(possibleItems(one)));
  return (value.kind === "sequence" && value.partial) || [anyItemOf([value])];
}

/** Whether a key that is not a known text could be this one. */
export function mayBeNamed(key: Value, name: string): boolean {
  if (key.kind === "either") return key.options.some((option) => mayBeNamed(option, name));
  if (key.kind === "unknown") return fits(name, key.affixes ?? {});
  return key.kind === "instance" || textOf(key) === name;
}

/** The values that may be under a text though `entries` does not show them. */
export function unlistedUnder({ others = [] }: Dict, name: string): Value[] {
  return others.flatMap(([key, value]) => (mayBeNamed(key, name) ? value : []));
}

export function valueUnder(holder: Dict, name: string, binding: Binding): Value {
  const value = valueOf(binding);
  return holder.others ? eitherOf([value, ...unlistedUnder(holder, name)]) : value;
}

function isOnThisPath(vm: Machine, target: Sequence): boolean {
  return target.epoch === vm.paths.epoch;
}

function setPartial(target: Sequence, items: readonly Item[]): void {
  // Modules that this one does not import may add to the same list.
  const isOpen = isFinished(target.owner) && !items.some(({ value }) => value === UNKNOWN);
  setField(target.owner, target, "partial", bounded(isOpen ? [...items, anyItemOf([])] : items));
  setField(target.owner, target, "items", null);
}

export function appendItems(vm: Machine, target: Sequence, added: readonly Item[]): void {
  const isSure = isOnThisPath(vm, target);
  const { items } = target;
  const fitsIn = items && items.length + added.length <= MOST_ITEMS;
  if (fitsIn && isSure && added.every(({ maybe }) => !maybe)) {
    target.items = [...items, ...added.map(({ value }) => value)];
  } else setPartial(target, [...possibleItems(target), ...(isSure ? added : unsure(added))]);
}

/** Where `change` gives null, or cannot be applied, any of the items and of `added` may be there. */
export function changeItems(
  vm: Machine,
  target: Sequence,
  change: (items: Value[]) => Value[] | null,
  added: readonly Value[] = [],
): void {
  const changed = target.items && isOnThisPath(vm, target) ? change(target.items) : null;
  if (changed && changed.length <= MOST_ITEMS) target.items = changed;
  else setPartial(target, unsure([...possibleItems(target), ...added.map((value) => ({ value }))]));
}

/** Notes a key that is not a known text. */
export function addUnlisted(target: Dict, key: Value, value: Value): void {
  const {
    entries: { owner },
    others = [],
    module,
  } = target;
  if (others.some((pair) => pair[0] === key && pair[1] === value)) return;
  const merged = (side: 0 | 1): Value => derivedFrom(others.map((pair) => pair[side]));
  const kept = others.length < MOST_PARTIAL ? others : [[merged(0), merged(1)] as const];
  // A dict over a module's names is made anew each time, so the module keeps the news.
  const holder = module ? undefined : owner;
  setField(holder, target, "others", [...kept, [key, value]]);
  setField(holder, target, "complete", false);
  if (module) markOpen(module, { kind: "defines-names" });
  if (target.function) setField(owner, target.function, "isOpen", true);
}

/** For a container that is handed to code that cannot be followed. */
export function forgetContents(value: Value): void {
  if (value.kind === "sequence" && value.type !== "tuple") {
    const items = possibleItems(value);
    if (items.at(-1)?.value !== UNKNOWN || items.some(({ maybe }) => !maybe))
      setPartial(value, [...unsure(items), anyItemOf([])]);
  }
  if (value.kind !== "dict") return;
  addUnlisted(value, UNKNOWN, UNKNOWN);
  if (!value.module) setField(value.entries.owner, value, "mayHaveShrunk", true);
}

function mayBeSameKey(a: Value, b: Value): boolean {
  if (a.kind === "class" && b.kind === "class") return a === b;
  if (a.kind !== "literal" || b.kind !== "literal")
    return ![a.kind, b.kind].includes("literal") || ![a.kind, b.kind].includes("class");
  return (
    a.value === b.value ||
    (typeof a.value !== typeof b.value && Number(a.value) === Number(b.value))
  );
}

/** Every value that may be under a key. */
export function valuesUnder(holder: Dict, key: Value): Value[] {
  const { entries, others = [] } = holder;
  const name = textOf(key);
  const named =
    name === null
      ? [...entries].filter(([other]) => mayBeNamed(key, other)).map(([, entry]) => entry)
      : [entries.get(name)];
  const unlisted = others.filter(([other]) =>
    name === null ? mayBeSameKey(other, key) : mayBeNamed(other, name),
  );
  // Reading every name of a module would run all the imports that wait there.
  const values = named.flatMap((entry) =>
    entry ? (name === null ? entry.value : valueOf(entry)) : [],
  );
  // Modules that this one does not import may add to the same dict.
  const isOpen = name === null && isFinished(entries.owner) && unlisted.length === 0;
  return [...values, ...unlisted.map(([, value]) => value), ...(isOpen ? [UNKNOWN] : [])];
}
