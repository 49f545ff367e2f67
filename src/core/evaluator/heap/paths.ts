import { isFinished, Journal, setEntry, type Owner } from "./journal";
import { derivedFrom } from "./provenance";
import { UNKNOWN, type Binding, type Namespace, type Value } from "./values";

/** For each namespace, the bindings that one path changed. */
export type Changes = Map<Namespace, Map<string, Binding | undefined>>;

const MOST_OPTIONS = 6;

export function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === "literal" && b.kind === "literal") return a.value === b.value;
  if (a.kind === "native" && b.kind === "native")
    return a.name === b.name && a.options === b.options;
  if (a.kind !== "sequence" || b.kind !== "sequence" || a.type !== "tuple" || b.type !== "tuple") {
    return false;
  }
  const [left, right] = [a.items, b.items];
  if (!left || left.length !== right?.length) return false;
  return left.every(
    (item, index) => item.kind !== "unknown" && sameValue(item, right[index] ?? UNKNOWN),
  );
}

export function optionsOf(value: Value): Value[] {
  return value.kind === "either" ? value.options : [value];
}

/** Unknown values that have no name or cause to tell are as good as one. */
function isNameless(value: Value): boolean {
  return value.kind === "unknown" && !value.name && !value.reason && !value.error;
}

export function eitherOf(values: readonly Value[]): Value {
  const [first = UNKNOWN] = values;
  if (values.every((value) => value === first)) return first;
  const options: Value[] = [];
  const nameless = new Set<Value>();
  const add = (value: Value): void => {
    if (isNameless(value)) {
      if (nameless.size === 0) options.push(value);
      nameless.add(value);
    } else if (options.length > MOST_OPTIONS || !options.some((one) => sameValue(one, value)))
      options.push(value);
  };
  for (const value of values) {
    if (value.kind === "either") value.options.forEach(add);
    else add(value);
  }
  if (nameless.size > 1) options[options.findIndex(isNameless)] = derivedFrom([...nameless]);
  if (options.length > MOST_OPTIONS) return derivedFrom(options);
  return options.length > 1 ? { kind: "either", options } : (options[0] ?? UNKNOWN);
}

/** A binding's value. An import that waits is run for each reader, as each then depends on it. */
export function valueOf(binding: Binding): Value {
  const { load } = binding;
  if (!load) return binding.value;
  // Set aside meanwhile, so that imports which lead back to themselves come to an end.
  binding.load = undefined;
  try {
    return load() ?? binding.value;
  } finally {
    binding.load = load;
  }
}

/** What each merged import waits for. Kept flat, as nested merges would be read exponentially often. */
const mergedLoads = new WeakMap<object, Binding[]>();

export function mergeBindings(bindings: readonly (Binding | undefined)[]): Binding | undefined {
  const present = [...new Set(bindings)].filter((binding) => binding !== undefined);
  const [first] = present;
  if (!first) return undefined;
  const maybe = bindings.some((binding) => !binding || binding.maybe);
  if (present.length === 1) return { ...first, maybe };
  const { load: _, ...rest } = first;
  // The written value says nothing of a path on which the name holds a slot or the like.
  if (rest.site && !rest.generated && present.some(({ generated }) => generated?.kind))
    rest.site = { ...rest.site, value: undefined };
  if (!present.some((binding) => binding.load)) {
    return { ...rest, maybe, value: eitherOf(present.map(valueOf)) };
  }
  const flat = present.flatMap(
    (binding) => (binding.load && mergedLoads.get(binding.load)) ?? binding,
  );
  const parts = [...new Map(flat.map((part) => [part.load ?? part.value, part])).values()];
  const load = (): Value => eitherOf(parts.map(valueOf));
  mergedLoads.set(load, parts);
  return { ...rest, maybe, value: UNKNOWN, load };
}

/** Follows the paths of an unknown condition one at a time, by undoing each one's writes. */
export class Paths {
  /** Identifies the stretch of execution that is sure to run as a whole. */
  epoch = 1;
  private epochs = 1;
  private undo: Changes | null = null;
  /** The epoch at which the current path began. */
  private start = 0;
  readonly journal = new Journal();
  /** Owns the recorded modules and classes, which all evaluations share. */
  readonly shared: Owner = { isRunning: false, journal: this.journal };
  /** Owns what is made now. */
  owner = this.shared;

  get speculating(): boolean {
    return this.undo !== null;
  }

  newEpoch(): number {
    return (this.epoch = ++this.epochs);
  }

  /** A namespace made on a path exists only there, so that path's writes to it are never undone. */
  namespace(entries?: Iterable<[string, Binding]>): Namespace {
    const names: Namespace = new Map(entries);
    names.owner = this.owner;
    names.birth = this.start;
    return names;
  }

  write(names: Namespace, name: string, binding: Binding | undefined): void {
    if (this.undo && (isFinished(names.owner) || (names.birth ?? 0) < this.start)) {
      let earlier = this.undo.get(names);
      if (!earlier) this.undo.set(names, (earlier = new Map()));
      if (!earlier.has(name)) earlier.set(name, names.get(name));
    }
    setEntry(names, name, binding);
  }

  /** Runs `work`, then undoes its writes and returns them. */
  attempt<Result>(work: () => Result): { result: Result; changes: Changes } {
    const { undo, epoch, start } = this;
    const changes: Changes = new Map();
    this.undo = changes;
    this.start = this.newEpoch();
    try {
      return { result: work(), changes };
    } finally {
      [this.undo, this.epoch, this.start] = [undo, epoch, start];
      for (const [names, entries] of changes) {
        for (const [name, earlier] of entries) {
          entries.set(name, names.get(name));
          setEntry(names, name, earlier);
        }
      }
    }
  }

  /** Applies the outcome of one of these paths, without knowing which. */
  join(paths: readonly Changes[]): void {
    if (paths.every((changes) => changes.size === 0)) return;
    type Outcomes = Map<string, (Binding | undefined)[]>;
    const outcomes = new Map<Namespace, Outcomes>();
    const counts = new Map<(Binding | undefined)[], number>();
    for (const [index, changes] of paths.entries()) {
      for (const [names, entries] of changes) {
        const known: Outcomes = outcomes.get(names) ?? new Map();
        outcomes.set(names, known);
        for (const [name, binding] of entries) {
          const list = known.get(name) ?? [];
          const count = counts.get(list) ?? 0;
          // The paths that leave a name alone all give the same, so the first of them stands for all.
          if (count < index && list.length === count) list.push(names.get(name));
          list.push(binding);
          known.set(name, list);
          counts.set(list, count + 1);
        }
      }
    }
    for (const [names, known] of outcomes) {
      for (const [name, list] of known) {
        if (list.length < paths.length && list.length === counts.get(list))
          list.push(names.get(name));
        this.write(names, name, mergeBindings(list));
      }
    }
  }

  /** Runs `work` for good, even in the middle of a path. A module runs once, whoever imports it. */
  outside<Result>(work: () => Result): Result {
    const { undo, epoch, start } = this;
    [this.undo, this.start] = [null, 0];
    this.newEpoch();
    try {
      return work();
    } finally {
      [this.undo, this.epoch, this.start] = [undo, epoch, start];
    }
  }
}
