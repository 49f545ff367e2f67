import type { PyClass, Value } from "../../evaluator/heap/values";

export interface Field {
  name: string;
  hasDefault: boolean | null;
  keywordOnly: boolean;
  inInit: boolean;
  role: "field" | "classVariable" | "initOnly";
  fallback?: Value | undefined;
  factory?: Value | undefined;
  /** Its part of the signature of `__init__`. */
  text: string;
}

interface Dataclass {
  /** All of its fields, the inherited ones first. */
  fields: Map<string, Field>;
  /** Those that it declares itself. For a recorded class, all of them. */
  declared: Field[];
  frozen: boolean | null;
}

declare module "../../evaluator/heap/values" {
  interface PyClass {
    dataclass?: Dataclass;
  }
}

export function dataclassOf(cls: PyClass): Dataclass | undefined {
  const recorded = cls.facts?.dataclass;
  if (!recorded) return cls.dataclass;
  const declared = recorded.fields.map(({ name, hasDefault, keywordOnly, notInInit }): Field => ({
    name,
    hasDefault: hasDefault ?? false,
    keywordOnly: keywordOnly ?? false,
    inInit: !notInInit,
    role: "field",
    text: hasDefault ? `${name}=...` : name,
  }));
  const fields = new Map(declared.map((field) => [field.name, field]));
  return { fields, declared, frozen: recorded.frozen };
}

/** The dataclasses that the ancestors read their fields from, less those that an earlier one holds. */
function fieldHolders(ancestors: readonly PyClass[]): PyClass[] {
  const holders: PyClass[] = [];
  const covered = new Set<PyClass>();
  for (const ancestor of ancestors) {
    if (covered.has(ancestor)) continue;
    const holder = ancestor.mro.find(dataclassOf);
    if (holder && covered.has(holder)) continue;
    if (holder) holders.push(holder);
    for (const one of (holder ?? ancestor).mro) covered.add(one);
  }
  return holders;
}

/**
 * CPython merges all the fields of every ancestor, the last first, which is cubic along a chain.
 * This gives the same: a name's place comes from the last ancestor that declares it, and its field
 * from the first that holds it.
 */
export function inheritedFields(cls: PyClass): Map<string, Field> {
  const ancestors = cls.mro.slice(1);
  const fields = new Map<string, Field>();
  for (const ancestor of ancestors.toReversed()) {
    for (const field of dataclassOf(ancestor)?.declared ?? []) fields.set(field.name, field);
  }
  for (const holder of fieldHolders(ancestors).toReversed()) {
    for (const field of dataclassOf(holder)?.fields.values() ?? []) fields.set(field.name, field);
  }
  return fields;
}
