import { docstringOf } from "../../syntax/sourceText";
import { copyDict, dict } from "../heap/containers";
import { findMember, markAltered, removeMember } from "../heap/hierarchy";
import { valueOf } from "../heap/paths";
import { argumentValues } from "../heap/provenance";
import {
  affixesOf,
  INERT_TEXT,
  literal,
  tuple,
  UNKNOWN,
  type Arguments,
  type Binding,
  type Dict,
  type PyClass,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";
import { runHook } from "./construct";

/** Python puts these among a class body's names. They are not listed as its attributes. */
export const IMPLICIT_NAMES = [
  "__module__",
  "__qualname__",
  "__doc__",
  "__dict__",
  "__weakref__",
  "__orig_bases__",
  "__annotations__",
  "__annotate_func__",
];

export function implicitNames(cls: PyClass): [string, Binding][] {
  return [
    ["__module__", { value: literal(cls.module) }],
    ["__qualname__", { value: literal(cls.qualname) }],
  ];
}

/** The names that a metaclass is given. */
export function bodyAsDict(vm: Machine, cls: PyClass): Dict {
  const { statement, scope } = cls.creation ?? {};
  const names = new Map([...implicitNames(cls), ...cls.members]);
  const doc = docstringOf(statement?.body ?? []);
  if (doc !== undefined && !names.has("__doc__")) names.set("__doc__", { value: INERT_TEXT });
  if (cls.annotations.size > 0 && scope?.module.names.has("annotations")) {
    const texts = [...cls.annotations.keys()].map((name): [string, Binding] => [
      name,
      { value: INERT_TEXT },
    ]);
    names.set("__annotations__", { value: dict(vm, texts) });
  } else if (cls.annotations.size > 0) names.set("__annotate_func__", { value: UNKNOWN });
  return dict(vm, names);
}

/** A class made from a dict may hold what was stored there under names that are not known. */
export function noteUnlisted(cls: PyClass, { others = [], mayHaveShrunk }: Dict, by: string): void {
  if (mayHaveShrunk) return markAltered(cls, { by, reach: "anything" });
  for (const [key] of others) markAltered(cls, { by, reach: "sets", ...affixesOf(key) });
}

/** What a metaclass's own `__prepare__` starts the body with. Null for nothing. */
export function prepareNamespace(
  vm: Machine,
  cls: PyClass,
  metaclass: PyClass,
  bases: readonly PyClass[],
  keywords: Arguments,
): Dict | null {
  const owner = findMember(metaclass.mro, "__prepare__")?.owner;
  if (!owner || owner.facts) return null;
  const by = `the metaclass ${metaclass.name}`;
  let made = UNKNOWN as Value;
  const args = { ...keywords, positional: [literal(cls.name), tuple([...bases])] };
  runHook(vm, { cls, by }, () => (made = vm.call(vm.attribute(metaclass, "__prepare__"), args)));
  if (made.kind === "dict") {
    const seeded = [...made.entries].map(([name, { value, maybe }]): [string, Binding] => [
      name,
      { value, maybe, generated: { by } },
    ]);
    return { ...copyDict(vm, made), entries: vm.paths.namespace(seeded) };
  }
  // A mapping of the user's own decides what it keeps.
  const isPlain =
    made.kind === "instance" && made.cls.facts && argumentValues(made.args).length === 0;
  if (!isPlain) markAltered(cls, { by, reach: "anything" });
  return null;
}

/** Gives the class the names that a metaclass passes on. A second path makes what differs unsure. */
export function adoptNamespace(
  cls: PyClass,
  passed: Value | undefined,
  by: string,
  isFirst: boolean,
): void {
  if (passed?.kind !== "dict") return markAltered(cls, { by, reach: "anything" });
  noteUnlisted(cls, passed, by);
  const { members } = cls;
  for (const [name, own] of members) {
    const entry = passed.entries.get(name);
    if (!isFirst) {
      if (!entry && own.site) members.set(name, { ...own, maybe: true });
    } else if (entry)
      members.set(name, { ...own, value: entry.value, load: entry.load, maybe: entry.maybe });
    else removeMember(cls, name, by);
  }
  for (const [name, entry] of passed.entries) {
    if (members.has(name) || IMPLICIT_NAMES.includes(name)) continue;
    members.set(name, { value: valueOf(entry), maybe: entry.maybe || !isFirst, generated: { by } });
  }
}
