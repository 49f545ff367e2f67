import { affordable, iterate } from "../evaluate/iteration";
import { compare, truthOf } from "../evaluate/truth";
import {
  changeItems,
  itemsOf,
  partialSequence,
  possibleItems,
  standingFor,
} from "../heap/containers";
import { eitherOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import { literal, positional, UNKNOWN, type Item, type Value } from "../heap/values";
import { perhaps, withBudget, type Machine } from "../machine";
import { mayResume } from "../objects/generators";
import { callSpecial } from "../objects/instances";
import type { Native, Natives } from "./native";

/** A list that stands for an iterator of a recorded type. */
export function iterator(vm: Machine, realType: string, items: readonly Item[]): Value {
  return standingFor(vm, realType, partialSequence(vm, "list", items));
}

/** Works out each item at once. Nothing may ever take it, so what that does to others is not sure. */
function lazily(vm: Machine, items: readonly Item[], step: (item: Item) => Item[]): Item[] {
  return withBudget(vm, () => {
    const made: Item[] = [];
    for (const item of affordable(vm, items)) made.push(...perhaps(vm, () => step(item)));
    return made;
  });
}

const map: Native = (vm, { positional: [callee, source, ...more], morePositional }) => {
  if (!callee || !source || more.length > 0 || morePositional) return undefined;
  const items = lazily(vm, iterate(vm, source), ({ value, maybe }) => [
    { value: vm.call(callee, positional(value)), maybe },
  ]);
  return iterator(vm, "builtins:map", items);
};

export function filtering(realType: string, keeps: boolean): Native {
  return (vm, { positional: [test, source] }) => {
    if (!test || !source) return undefined;
    const items = lazily(vm, iterate(vm, source), ({ value, maybe }) => {
      const truth = truthOf(vm, test.kind === "literal" ? value : vm.call(test, positional(value)));
      return truth === !keeps ? [] : [{ value, maybe: maybe || truth === null }];
    });
    return iterator(vm, realType, items);
  };
}

const iter: Native = (vm, { positional: [source, sentinel] }) => {
  if (!source || sentinel) return undefined;
  if (source.kind === "instance") return callSpecial(vm, source, "__iter__");
  return iterator(vm, "builtins:list_iterator", iterate(vm, source));
};

const next: Native = (vm, { positional: [source = UNKNOWN, fallback] }) => {
  mayResume(vm, source);
  if (source.kind !== "sequence") return fallback ? undefined : callSpecial(vm, source, "__next__");
  const items = possibleItems(source);
  const firstSure = items.findIndex(({ maybe }) => !maybe);
  const options = (firstSure < 0 ? items : items.slice(0, firstSure + 1)).map(({ value }) => value);
  changeItems(vm, source, (known) => known.slice(1));
  if (firstSure >= 0) return eitherOf(options);
  if (!fallback) vm.state.risks++;
  return eitherOf(fallback ? [...options, fallback] : options);
};

function extreme(operator: "<" | ">"): Native {
  return (vm, { positional: given, keywords, morePositional }) => {
    const values = given.length === 1 ? itemsOf(given[0]) : given;
    if (!values?.length || keywords.size > 0 || morePositional) return undefined;
    return values.reduce((best, value) => {
      const isBetter = compare(vm, operator, value, best);
      return isBetter === null ? derivedFrom([best, value]) : isBetter ? value : best;
    });
  };
}

export const ITERATORS: Natives = {
  "builtins.map": map,
  "builtins.filter": filtering("builtins:filter", true),
  "builtins.iter": iter,
  "builtins.next": next,
  "builtins.min": extreme("<"),
  "builtins.max": extreme(">"),
  "builtins.int": (_, { positional: [value = literal(0), base] }) => {
    const text = value.kind === "literal" && !base ? String(value.value) : "";
    return /^-?\d{1,15}$/.test(text) ? literal(Number(text)) : undefined;
  },
};
