import { filtering, iterator } from "../../evaluator/builtins/iterators";
import type { Native } from "../../evaluator/builtins/native";
import { iterate } from "../../evaluator/evaluate/iteration";
import type { Plugin } from "../../evaluator/extension/plugin";
import { itemsOf, MOST_ITEMS, unsure } from "../../evaluator/heap/containers";
import { derivedFrom } from "../../evaluator/heap/provenance";
import { tuple, UNKNOWN, type Item, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

function chain(vm: Machine, sources: readonly Item[]): Value {
  const items = sources.flatMap(({ value, maybe }) =>
    maybe ? unsure(iterate(vm, value)) : iterate(vm, value),
  );
  return iterator(vm, "itertools:chain", items);
}

const product: Native = (vm, { positional, keywords, morePositional }) => {
  const lists = positional.map(itemsOf);
  if (keywords.size > 0 || morePositional || !lists.every((list) => list !== null))
    return undefined;
  if (lists.reduce((size, { length }) => size * (length || 1), 1) > MOST_ITEMS) return undefined;
  const rows = lists.reduce<Value[][]>(
    (starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );
  return iterator(
    vm,
    "itertools:product",
    rows.map((row) => ({ value: tuple(row) })),
  );
};

export const ITERTOOLS_PLUGIN: Plugin = {
  functions: {
    "itertools.chain": (vm, { positional, spread }) =>
      chain(vm, [
        ...positional.map((value) => ({ value })),
        ...(spread ? [{ value: derivedFrom(spread), maybe: true }] : []),
      ]),
    "itertools.chain.from_iterable": (vm, { positional: [, sources = UNKNOWN] }) =>
      chain(vm, iterate(vm, sources)),
    "itertools.filterfalse": filtering("itertools:filterfalse", false),
    "itertools.product": product,
  },
};
