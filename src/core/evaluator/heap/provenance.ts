import { UNKNOWN, type Arguments, type PyClass, type Unknown, type Value } from "./values";

/** How many values are looked at before the rest is given up. */
const MOST_VISITS = 2000;
const MOST_MERGED = 16;
/** A search counts toward the budget, or one step could take as long as thousands. */
const STEPS_PER_VISIT = 1 / 4;

function mayHoldAnything(value: Value): boolean {
  return value.kind === "unknown"
    ? value.from !== undefined
    : value.kind !== "literal" && value.kind !== "native";
}

/** An unknown value that may be one of these, or something that they hold. */
export function derivedFrom(values: readonly Value[]): Unknown {
  const given = values.filter(mayHoldAnything);
  const [only] = given;
  if (!only) return UNKNOWN;
  if (given.length === 1 && only.kind === "unknown") return { kind: "unknown", from: only.from };
  // Short lists are merged, so that a long computation leaves no long chain to search.
  const from = new Set<Value>();
  for (const value of given) {
    const inner = value.kind === "unknown" ? value.from : undefined;
    if (inner && inner.length <= MOST_MERGED) for (const one of inner) from.add(one);
    else from.add(value);
  }
  return { kind: "unknown", from: [...from] };
}

export function argumentValues({ positional, keywords, spread }: Arguments): Value[] {
  return [...positional, ...keywords.values(), ...(spread ?? [])];
}

function heldBy(value: Value, entersObjects: boolean): readonly Value[] {
  switch (value.kind) {
    case "unknown":
      return value.from ?? [];
    case "either":
      return value.options;
    case "sequence":
      return value.items ?? value.partial?.map((item) => item.value) ?? [];
    case "dict":
      return [
        ...[...value.entries.values()].map((entry) => entry.value),
        ...(value.others?.flat() ?? []),
      ];
    case "module":
      return entersObjects
        ? [...value.names.values()].flatMap(({ value: one }) => (one.kind === "class" ? one : []))
        : [];
    case "instance":
      if (!entersObjects) return [];
      // An object's own classes are at hand, but not those of every object that it refers to.
      return (
        value.state
          ? heldBy(value.state, false)
          : [...argumentValues(value.args), ...(value.held?.from ?? [])]
      ).filter(({ kind }) => kind === "class" || kind === "sequence" || kind === "dict");
    default:
      return [];
  }
}

/** The values, and all that they may be or hold. What instances and modules hold counts only on request. */
export function valuesBehind(
  values: readonly Value[],
  entersObjects = false,
  budget?: { fuel: number },
): Set<Value> {
  const found = new Set(values);
  for (const value of found) {
    if (found.size > MOST_VISITS) break;
    const held = heldBy(value, entersObjects);
    if (budget) budget.fuel -= held.length * STEPS_PER_VISIT;
    for (const one of held) if (mayHoldAnything(one)) found.add(one);
  }
  return found;
}

export function isSourceClass(value: Value): value is PyClass {
  return value.kind === "class" && value.origin === "source";
}

/** Those of them that are classes of the source. */
export function classesBehind(values: readonly Value[], entersObjects = false): PyClass[] {
  if (!values.some(mayHoldAnything)) return [];
  return [...valuesBehind(values, entersObjects)].filter(isSourceClass);
}
