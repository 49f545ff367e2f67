import { storeItem } from "../evaluate/subscripts";
import { allOf, anyOf, contains, equal, truthOf } from "../evaluate/truth";
import {
  changeItems,
  dict,
  exactEntries,
  forgetContents,
  itemsOf,
  MOST_ITEMS,
  sequence,
} from "../heap/containers";
import { eitherOf, valueOf } from "../heap/paths";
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
  type Sequence,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";
import type { Native, Natives } from "./native";

function convert(type: Sequence["type"]): Native {
  return (vm, { positional: [source] }) => sequence(vm, type, source ? itemsOf(source) : []);
}

function mapItems(change: (items: Value[]) => Value[] | null): Native {
  return (vm, { positional: [source] }) => {
    const items = itemsOf(source);
    return sequence(vm, "list", items && change(items));
  };
}

function mutate(change: (items: Value[], given: Value[]) => Value[] | null): Native {
  return (vm, { positional: [self, ...given] }) => {
    if (self?.kind !== "sequence") return undefined;
    changeItems(vm, self, (items) => change(items, given));
    return NONE;
  };
}

function onDict(use: (vm: Machine, self: Dict, args: Arguments) => Value): Native {
  return (vm, args) => {
    const [self, ...positional] = args.positional;
    return self?.kind === "dict" ? use(vm, self, { ...args, positional }) : undefined;
  };
}

function update(vm: Machine, self: Dict, args: Arguments): Dict {
  const [source] = args.positional;
  if (source?.kind === "dict") {
    if (!source.complete) forgetContents(self);
    for (const [key, binding] of source.entries) storeItem(vm, self, literal(key), binding);
  } else if (source) {
    for (const pair of itemsOf(source) ?? [UNKNOWN]) {
      const [key = UNKNOWN, value = UNKNOWN] = itemsOf(pair) ?? [];
      storeItem(vm, self, key, { value });
    }
  }
  for (const [key, value] of args.keywords) storeItem(vm, self, literal(key), { value });
  if (args.moreKeywords || args.morePositional) forgetContents(self);
  return self;
}

function get(vm: Machine, self: Dict, { positional: [key = UNKNOWN, fallback] }: Arguments): Value {
  const isThere = contains(vm, self, key);
  const binding = self.entries.get(textOf(key) ?? "");
  if (isThere === false) return fallback ?? NONE;
  if (!binding) return UNKNOWN;
  return isThere ? valueOf(binding) : eitherOf([valueOf(binding), fallback ?? NONE]);
}

function view(item: (key: Value, value: Value) => Value): Native {
  return onDict((vm, self) => {
    const entries = exactEntries(self);
    const items = entries && [...entries].map(([key, entry]) => item(literal(key), valueOf(entry)));
    return sequence(vm, "list", items);
  });
}

function quantify(combine: typeof anyOf): Native {
  return (vm, { positional: [source] }) => {
    const truths = itemsOf(source)?.map((item) => truthOf(vm, item));
    return verdict(truths ? combine(truths) : null);
  };
}

const range: Native = (vm, { positional }) => {
  const [start, end] =
    positional.length === 1 ? [0, numberOf(positional[0])] : positional.map(numberOf);
  const isKnown = typeof start === "number" && typeof end === "number" && positional.length < 3;
  if (!isKnown || end - start > MOST_ITEMS) return UNKNOWN;
  const items = Array.from({ length: end - start }, (_, index) => literal(start + index));
  return sequence(vm, "tuple", items);
};

export const COLLECTIONS: Natives = {
  "builtins.tuple": convert("tuple"),
  "builtins.list": convert("list"),
  "builtins.set": convert("set"),
  "builtins.frozenset": convert("set"),
  "builtins.dict": (vm, args) => update(vm, dict(vm), args),
  "builtins.range": range,
  "builtins.any": quantify(anyOf),
  "builtins.all": quantify(allOf),
  "builtins.bool": (vm, { positional: [value = NONE] }) => verdict(truthOf(vm, value)),
  "builtins.len": (vm, { positional: [value = UNKNOWN] }) => {
    const isCountable = truthOf(vm, value) !== null && !("type" in value && value.type === "set");
    const items = isCountable ? itemsOf(value) : null;
    return items ? literal(items.length) : UNKNOWN;
  },
  "builtins.reversed": mapItems((items) => items.toReversed()),
  "builtins.sorted": mapItems((items) => (items.length < 2 ? items : null)),
  "builtins.enumerate": (vm, args) =>
    args.positional.length + args.keywords.size > 1
      ? UNKNOWN
      : mapItems((items) => items.map((item, index) => tuple([literal(index), item])))(vm, args),
  "builtins.zip": (vm, { positional, morePositional }) => {
    const lists = positional.map(itemsOf);
    if (morePositional || lists.length === 0 || lists.includes(null)) return UNKNOWN;
    const length = Math.min(...lists.map((list) => list?.length ?? 0));
    const row = (index: number): Value => tuple(lists.map((list) => list?.[index] ?? UNKNOWN));
    return sequence(
      vm,
      "list",
      Array.from({ length }, (_, index) => row(index)),
    );
  },
  "builtins.list.copy": convert("list"),
  "builtins.list.append": mutate((items, given) => [...items, ...given]),
  "builtins.list.reverse": mutate((items) => items.toReversed()),
  "builtins.list.extend": mutate((items, [source]) => {
    const more = itemsOf(source);
    return more && [...items, ...more];
  }),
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
  "builtins.dict.copy": onDict((vm, self) => dict(vm, self.entries, self.complete)),
  "builtins.dict.keys": view((key) => key),
  "builtins.dict.values": view((_, value) => value),
  "builtins.dict.items": view((key, value) => tuple([key, value])),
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
