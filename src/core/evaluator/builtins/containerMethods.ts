import { iterate } from "../evaluate/iteration";
import { storeItem } from "../evaluate/subscripts";
import { contains } from "../evaluate/truth";
import { changeItems, dict, partialSequence, possibleItems } from "../heap/containers";
import { derivedFrom } from "../heap/provenance";
import { NONE, numberOf, UNKNOWN, verdict } from "../heap/values";
import type { Native, Natives } from "./native";

const pop: Native = (vm, { positional: [self, where] }) => {
  if (self?.kind !== "sequence") return undefined;
  const index = where ? numberOf(where) : -1;
  const item = index === null ? undefined : self.items?.at(index);
  const value = item ?? derivedFrom(possibleItems(self).map((one) => one.value));
  changeItems(vm, self, (items) => (item && index !== null ? items.toSpliced(index, 1) : null));
  if (!item) vm.state.risks++;
  return value;
};

const union: Native = (vm, { positional, morePositional }) => {
  const [self] = positional;
  if (self?.kind !== "sequence" || morePositional) return undefined;
  const items = positional.flatMap((source) => iterate(vm, source));
  return { ...partialSequence(vm, "set", items), realType: self.realType };
};

const holds: Native = (vm, { positional: [self, item = UNKNOWN] }) =>
  self?.kind === "sequence" ? verdict(contains(vm, self, item)) : undefined;

export const CONTAINER_METHODS: Natives = {
  "builtins.list.pop": pop,
  "builtins.set.union": union,
  "builtins.set.copy": union,
  "builtins.set.__contains__": holds,
  "builtins.dict.fromkeys": (vm, { positional: [type, keys = UNKNOWN, value = NONE] }) => {
    if (type?.kind !== "class" || type.ref !== "builtins:dict") return undefined;
    const made = dict(vm);
    for (const { value: key, maybe } of iterate(vm, keys))
      storeItem(vm, made, key, { value, maybe });
    return made;
  },
};
