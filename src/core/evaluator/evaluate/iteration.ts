import { changeItems, possibleItems, unsure } from "../heap/containers";
import { findMember, typeOf } from "../heap/hierarchy";
import { derivedFrom } from "../heap/provenance";
import { positional, UNKNOWN, type Item, type Sequence, type Value } from "../heap/values";
import { isBudgetSpent, raiseInObjects, type Machine } from "../machine";
import { mayResume } from "../objects/generators";
import { ITERATING, mayCallSpecials } from "../objects/implicit";
import { callSpecial, lacks, loseTrack } from "../objects/instances";
import { wake } from "../objects/instantiate";

/** An iterator gives each item once, and one that `iter` made is often advanced by hand meanwhile. */
function exhaust(vm: Machine, iterator: Sequence): readonly Item[] {
  const items = possibleItems(iterator);
  changeItems(vm, iterator, () => null);
  return iterator.realType === "builtins:list_iterator" ? unsure(items) : items;
}

/** What a loop over any value may give. */
export function iterate(vm: Machine, value: Value): readonly Item[] {
  mayResume(vm, value);
  if (value.kind === "either" || value.kind === "unknown") mayCallSpecials(vm, [value], ITERATING);
  if (value.kind === "sequence" && value.realType && typeOf(vm, value)?.members.has("__next__"))
    return exhaust(vm, value);
  if (value.kind !== "instance" && value.kind !== "class") return possibleItems(value);
  if (lacks(vm, value, "__iter__") && lacks(vm, value, "__getitem__"))
    raiseInObjects(vm, "TypeError");
  const type = typeOf(vm, value);
  const method = type && findMember(type.mro, "__iter__") && vm.attribute(type, "__iter__");
  if (value.kind === "instance") wake(vm, value);
  const iterator =
    callSpecial(vm, value, "__iter__") ?? (method ? vm.call(method, positional(value)) : UNKNOWN);
  // `list` and its like ask for the length beforehand.
  mayCallSpecials(vm, [value], method ? ["__len__"] : ITERATING);
  if (iterator.kind === "sequence") return possibleItems(iterator);
  // An iterator of the user's own changes as it goes.
  if (iterator.kind === "instance") {
    mayCallSpecials(vm, [iterator], ["__next__", "next"]);
    if (!vm.state.hasObjects) loseTrack(iterator);
  }
  return possibleItems(derivedFrom([value.kind === "class" ? UNKNOWN : value, iterator]));
}

function standsForAny({ value, maybe }: Item): boolean {
  if (!maybe || value.kind !== "unknown") return false;
  return !(
    value.name ??
    value.reason ??
    value.error ??
    value.affixes ??
    value.text ??
    value.realType ??
    value.isInert
  );
}

/** One such item stands for any number of them, so one round does for a run of them. */
function withoutRepeats(items: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const last = kept.at(-1);
    if (last && standsForAny(last) && standsForAny(item))
      kept[kept.length - 1] = { value: derivedFrom([last.value, item.value]), maybe: true };
    else kept.push(item);
  }
  return kept;
}

/** The items one by one until the budget is spent, and then one that stands for the rest. */
export function* affordable(vm: Machine, all: readonly Item[]): Generator<Item> {
  const items = withoutRepeats(all);
  for (const [index, item] of items.entries()) {
    if (isBudgetSpent(vm) && index < items.length - 1) {
      return yield {
        value: derivedFrom(items.slice(index).map(({ value }) => value)),
        maybe: true,
      };
    }
    yield item;
  }
}
