import { iterate } from "../evaluate/iteration";
import { storeItem, updateDict } from "../evaluate/subscripts";
import { allOf, anyOf, contains, equal, testTruth, truthOf } from "../evaluate/truth";
import { lookOver } from "../evaluate/unfollowed";
import {
  addUnlisted,
  appendItems,
  changeItems,
  copyDict,
  dict,
  itemsOf,
  MOST_ITEMS,
  pairsOf,
  partialSequence,
  sequence,
  standingFor,
  unsure,
  valuesUnder,
} from "../heap/containers";
import { eitherOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import {
  literal,
  NONE,
  numberOf,
  textOf,
  tuple,
  UNKNOWN,
  verdict,
  type Arguments,
  type Dict,
  type Item,
  type Sequence,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";
import { mayCallSpecials, TESTING } from "../objects/implicit";
import { callRequired } from "../objects/operands";
import type { Native, Natives } from "./native";

function convert(type: Sequence["type"]): Native {
  return (vm, { positional: [source] }) =>
    partialSequence(vm, type, source ? iterate(vm, source) : []);
}

function mapItems(type: string, change: (items: readonly Item[]) => readonly Item[]): Native {
  return (vm, { positional: [source = UNKNOWN] }) =>
    standingFor(vm, `builtins:${type}`, partialSequence(vm, "list", change(iterate(vm, source))));
}

function onSequence(use: (vm: Machine, self: Sequence, given: Value[]) => void): Native {
  return (vm, { positional: [self, ...given] }) => {
    if (self?.kind !== "sequence") return undefined;
    use(vm, self, given);
    return NONE;
  };
}

function mutate(change: (items: Value[], given: Value[]) => Value[] | null): Native {
  return onSequence((vm, self, given) =>
    changeItems(vm, self, (items) => change(items, given), given.slice(1)),
  );
}

const append = onSequence((vm, self, [value = UNKNOWN]) => appendItems(vm, self, [{ value }]));
const extend = onSequence((vm, self, given) =>
  appendItems(
    vm,
    self,
    given.flatMap((source) => iterate(vm, source)),
  ),
);

/** Texts are put in order. Other items are all still there, though in an order that is not known. */
function inOrder(items: readonly Item[], { keywords }: Arguments): Item[] {
  const keyOf = ({ value }: Item): string | null =>
    textOf(itemsOf(value.kind === "sequence" ? value : undefined)?.[0] ?? value);
  if (items.length > 1 && (keywords.size > 0 || items.some((item) => keyOf(item) === null)))
    return unsure(items);
  return items.toSorted((a, b) => ((keyOf(a) ?? "") < (keyOf(b) ?? "") ? -1 : 1));
}

const sorted: Native = (vm, args) => {
  const items = iterate(vm, args.positional[0] ?? UNKNOWN);
  if (vm.state.hasObjects) lookOver(vm, args, []);
  return partialSequence(vm, "list", inOrder(items, args));
};

const sort: Native = (vm, args) => {
  const [self] = args.positional;
  if (self?.kind !== "sequence") return undefined;
  if (vm.state.hasObjects) lookOver(vm, args, []);
  changeItems(vm, self, (items) => {
    const ordered = inOrder(
      items.map((value) => ({ value })),
      args,
    );
    return ordered.some(({ maybe }) => maybe) ? null : ordered.map(({ value }) => value);
  });
  return NONE;
};

function numbered(items: readonly Item[]): Item[] {
  const firstUnsure = items.findIndex(({ maybe }) => maybe);
  return items.map(({ value, maybe }, index) => ({
    value: tuple([firstUnsure < 0 || index < firstUnsure ? literal(index) : UNKNOWN, value]),
    maybe,
  }));
}

function onDict(use: (vm: Machine, self: Dict, args: Arguments) => Value): Native {
  return (vm, args) => {
    const [self, ...positional] = args.positional;
    return self?.kind === "dict" ? use(vm, self, { ...args, positional }) : undefined;
  };
}

function update(vm: Machine, self: Dict, args: Arguments): Dict {
  const [source] = args.positional;
  if (source) updateDict(vm, self, source);
  for (const [key, value] of args.keywords) storeItem(vm, self, literal(key), { value });
  if (args.moreKeywords || args.morePositional)
    addUnlisted(self, UNKNOWN, derivedFrom(args.spread ?? []));
  return self;
}

function get(vm: Machine, self: Dict, { positional: [key = UNKNOWN, fallback] }: Arguments): Value {
  const isThere = contains(vm, self, key);

  if (isThere === false) return fallback ?? NONE;
  const found = valuesUnder(self, key);
  if (isThere) return eitherOf(found);
  return eitherOf([...found, ...(found.length > 0 ? [] : [UNKNOWN]), fallback ?? NONE]);
}

function store(vm: Machine, self: Dict, { positional: [key = UNKNOWN, value] }: Arguments): Value {
  storeItem(vm, self, key, value && { value });
  return NONE;
}

function view(type: string, item: (key: Value, value: Value) => Value): Native {
  return onDict((vm, self) =>
    standingFor(vm, `builtins:${type}`, partialSequence(vm, "list", pairsOf(self, item))),
  );
}

function quantify(combine: typeof anyOf): Native {
  return (vm, { positional: [source] }) => {
    const truths = iterate(vm, source ?? UNKNOWN).map(({ value, maybe }) => {
      mayCallSpecials(vm, [value], TESTING);
      const truth = truthOf(vm, value);
      return maybe && truth !== combine([]) ? null : truth;
    });
    return verdict(combine(truths));
  };
}

const range: Native = (vm, { positional }) => {
  const [start, end] =
    positional.length === 1 ? [0, numberOf(positional[0])] : positional.map(numberOf);
  const isKnown = typeof start === "number" && typeof end === "number" && positional.length < 3;
  if (!isKnown || end - start > MOST_ITEMS) return UNKNOWN;
  const items = Array.from({ length: end - start }, (_, index) => literal(start + index));
  return standingFor(vm, "builtins:range", sequence(vm, "tuple", items));
};

export const COLLECTIONS: Natives = {
  "builtins.tuple": convert("tuple"),
  "builtins.list": convert("list"),
  "builtins.set": convert("set"),
  "builtins.frozenset": (vm, { positional: [source] }) => ({
    ...partialSequence(vm, "set", source ? iterate(vm, source) : []),
    realType: "builtins:frozenset",
  }),
  "builtins.dict": (vm, args) => update(vm, dict(vm), args),
  "builtins.range": range,
  "builtins.any": quantify(anyOf),
  "builtins.all": quantify(allOf),
  "builtins.bool": (vm, { positional: [value = NONE] }) => verdict(testTruth(vm, value)),
  "builtins.len": (vm, { positional: [value = UNKNOWN] }) => {
    const counted = callRequired(vm, value, "__len__");
    if (counted) return counted;
    const isCountable = truthOf(vm, value) !== null && !("type" in value && value.type === "set");
    const items = isCountable ? itemsOf(value) : null;
    return items ? literal(items.length) : UNKNOWN;
  },
  "builtins.reversed": mapItems("reversed", (items) => items.toReversed()),
  "builtins.sorted": sorted,
  "builtins.enumerate": (vm, args) =>
    args.positional.length + args.keywords.size > 1
      ? undefined
      : mapItems("enumerate", numbered)(vm, args),
  "builtins.zip": (vm, { positional, morePositional }) => {
    const lists = positional.map(itemsOf);
    if (morePositional || lists.length === 0 || lists.includes(null)) return undefined;
    const length = Math.min(...lists.map((list) => list?.length ?? 0));
    const row = (index: number): Value => tuple(lists.map((list) => list?.[index] ?? UNKNOWN));
    const rows = Array.from({ length }, (_, index) => row(index));
    return standingFor(vm, "builtins:zip", sequence(vm, "list", rows));
  },
  "builtins.list.copy": convert("list"),
  "builtins.list.sort": sort,
  "builtins.list.append": append,
  "builtins.list.reverse": mutate((items) => items.toReversed()),
  "builtins.list.extend": extend,
  "builtins.set.add": append,
  "builtins.set.update": extend,
  "builtins.list.insert": mutate((items, [where, item = UNKNOWN]) => {
    const index = numberOf(where);
    return index === null ? null : items.toSpliced(index, 0, item);
  }),
  "builtins.list.remove": mutate((items, [unwanted = UNKNOWN]) => {
    const truths = items.map((item) => equal(item, unwanted));
    const isKnown = truths.includes(true) && !truths.includes(null);
    return isKnown ? items.toSpliced(truths.indexOf(true), 1) : null;
  }),
  "builtins.dict.get": onDict(get),
  "builtins.dict.__getitem__": onDict((_, self, { positional: [key = UNKNOWN] }) =>
    eitherOf(valuesUnder(self, key)),
  ),
  "builtins.dict.__contains__": onDict((vm, self, { positional: [key = UNKNOWN] }) =>
    verdict(contains(vm, self, key)),
  ),
  "builtins.dict.__setitem__": onDict(store),
  "builtins.dict.__delitem__": onDict(store),
  "builtins.dict.copy": onDict((vm, self) => copyDict(vm, self)),
  "builtins.dict.keys": view("dict_keys", (key) => key),
  "builtins.dict.values": view("dict_values", (_, value) => value),
  "builtins.dict.items": view("dict_items", (key, value) => tuple([key, value])),
  "builtins.dict.update": onDict((vm, self, args) => (update(vm, self, args), NONE)),
  "builtins.dict.pop": onDict((vm, self, args) => {
    const value = get(vm, self, args);
    storeItem(vm, self, args.positional[0] ?? UNKNOWN);
    return value;
  }),
  "builtins.dict.setdefault": onDict((vm, self, args) => {
    const [key = UNKNOWN] = args.positional;
    const value = get(vm, self, args);
    if (!contains(vm, self, key)) storeItem(vm, self, key, { value });
    return value;
  }),
};
