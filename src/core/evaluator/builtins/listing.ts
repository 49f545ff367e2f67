import { partialSequence } from "../heap/containers";
import { findMember, metaclassOf } from "../heap/hierarchy";
import { isFinished } from "../heap/journal";
import { derivedFrom } from "../heap/provenance";
import {
  INERT_TEXT,
  literal,
  UNKNOWN,
  type Item,
  type Namespace,
  type PyClass,
  type Value,
} from "../heap/values";
import { Evaluation, visibleHeirs } from "../importing/evaluation";
import type { Machine } from "../machine";
import { wake } from "../objects/instantiate";
import { unlistedNames } from "./intrinsics";
import type { Native, Natives } from "./native";

function sortedNames(spaces: readonly Namespace[], unlisted: readonly Value[]): Item[] {
  const isSure = new Map<string, boolean>();
  for (const space of spaces)
    for (const [name, { maybe }] of space) isSure.set(name, isSure.get(name) || !maybe);
  return [
    ...[...isSure.keys()]
      .sort()
      .map((name) => ({ value: literal(name), maybe: !isSure.get(name) })),
    ...unlisted.map((value) => ({ value, maybe: true })),
  ];
}

function blankNames(names: readonly string[]): Namespace {
  return new Map(names.map((name) => [name, { value: UNKNOWN }]));
}

function namesAlong(
  { mro, hasDict, hasWeakref }: PyClass,
  own: Namespace[],
  unlisted: Value[],
): Item[] {
  const implicit = [
    "__doc__",
    "__module__",
    ...(hasDict ? ["__dict__"] : []),
    ...(hasWeakref ? ["__weakref__"] : []),
  ];
  const spaces = [...own, blankNames(implicit), ...mro.map((one) => one.members)];
  return sortedNames(spaces, [...unlisted, ...mro.flatMap(unlistedNames)]);
}

const ANY_NAMES: Item[] = [{ value: INERT_TEXT, maybe: true }];

/** What `dir` gives. */
export function namesOf(vm: Machine, object: Value): Item[] {
  const hasOwnWay = (type: PyClass): boolean =>
    findMember(type.mro, "__dir__")?.owner.module !== "builtins";
  if (object.kind === "class")
    return hasOwnWay(metaclassOf(vm, object)) ? ANY_NAMES : namesAlong(object, [], []);
  if (object.kind === "module" && !object.names.has("__dir__")) {
    vm.modules.noteProbe(object);
    const children = blankNames(vm.modules.importedChildren(object));
    return sortedNames([object.names, children], object.openBecause ? [INERT_TEXT] : []);
  }
  if (object.kind !== "instance" || hasOwnWay(object.cls)) return ANY_NAMES;
  wake(vm, object);
  const { cls, state } = object;
  return namesAlong(cls, state ? [state.entries] : [], state?.complete ? [] : [INERT_TEXT]);
}

const dir: Native = (vm, { positional: [object], call }) => {
  if (object) return partialSequence(vm, "list", namesOf(vm, object));
  if (!call) return undefined;
  const { names, kind, module } = call.scope;
  const isOpen = kind === "module" && module.openBecause;
  return partialSequence(vm, "list", sortedNames([names], isOpen ? [INERT_TEXT] : []));
};

/** Modules that this one does not import may have added to those of a class from elsewhere. */
const subclasses: Native = (vm, { positional: [parent] }) => {
  const { evaluation } = vm;
  if (parent?.kind !== "class" || !(evaluation instanceof Evaluation)) return undefined;
  const items: Item[] = visibleHeirs(vm, parent)
    .filter(({ bases, failure }) => bases.includes(parent) && !failure)
    .map((cls) => ({ value: cls, maybe: Boolean(cls.members.birth) || cls.creation?.provisional }));
  const doubtful = evaluation.classes.filter(({ bases }) =>
    bases.some((base) => base.origin === "unknown"),
  );
  const isOpen = isFinished(parent.members.owner) || parent.alterations || doubtful.length > 0;
  if (isOpen) items.push({ value: derivedFrom(doubtful), maybe: true });
  return partialSequence(vm, "list", items);
};

export const LISTING: Natives = { "builtins.dir": dir, "builtins.type.__subclasses__": subclasses };
