import { argumentsError, type Formal } from "../../evaluator/evaluate/arity";
import type { Hooks } from "../../evaluator/extension/plugin";
import { findMember, isFullyKnown } from "../../evaluator/heap/hierarchy";
import {
  NONE,
  positional,
  textOf,
  UNKNOWN,
  type Arguments,
  type Instance,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import { builtinException, raiseBuiltin, type Machine } from "../../evaluator/machine";
import {
  callSpecial,
  loseTrack,
  storePlainly,
  writtenMethod,
} from "../../evaluator/objects/instances";
import type { Field } from "./inheritance";

/** The keys of the hooks that stand for the methods that `@dataclass` writes. */
export const INIT = "dataclasses.dataclass.__init__";
export const FROZEN_SETATTR = "dataclasses.dataclass.__setattr__";
export const FROZEN_DELATTR = "dataclasses.dataclass.__delattr__";

function parametersOf(fields: ReadonlyMap<string, Field>): Formal[] {
  const taken = [...fields.values()].filter(
    ({ role, inInit }) => inInit && role !== "classVariable",
  );
  return [
    { name: "self", kind: "positional", default: false },
    ...taken.map(({ name, keywordOnly, hasDefault }): Formal => ({
      name,
      kind: keywordOnly ? "keywordOnly" : "positional",
      default: hasDefault !== false,
    })),
  ];
}

/** The `__init__` that `@dataclass` wrote. */
export function initDataclass(
  vm: Machine,
  instance: Instance,
  owner: PyClass,
  args: Arguments,
): Value | undefined {
  if (!owner.dataclass) return undefined;
  const { fields, frozen } = owner.dataclass;
  const rest = [...args.positional];
  const initOnly: Value[] = [];
  const mismatch = argumentsError(`${owner.qualname}.__init__`, parametersOf(fields), {
    ...args,
    positional: [instance, ...args.positional],
  });
  const isExact = isFullyKnown(owner.mro);
  if (mismatch && isExact) {
    raiseBuiltin(vm, "TypeError", mismatch);
    return UNKNOWN;
  }
  if (mismatch || args.morePositional || args.moreKeywords) loseTrack(instance);
  for (const { name, role, inInit, keywordOnly, fallback, factory } of fields.values()) {
    if (role === "classVariable") continue;
    const given = inInit
      ? ((keywordOnly ? undefined : rest.shift()) ?? args.keywords.get(name))
      : undefined;
    // A field that is not in `__init__` keeps a plain default on the class.
    if (!inInit && !factory && instance.cls.hasDict) continue;
    const value = given ?? (factory ? vm.call(factory, positional()) : (fallback ?? UNKNOWN));
    if (role === "initOnly") initOnly.push(value);
    else if (frozen || !writtenMethod(instance.cls, "__setattr__"))
      storePlainly(vm, instance, name, { value });
    else callSpecial(vm, instance, "__setattr__", { kind: "literal", value: name }, value);
  }
  // Whether to call it was settled when the class was decorated.
  if (findMember(owner.mro, "__post_init__"))
    callSpecial(vm, instance, "__post_init__", ...initOnly);
  return NONE;
}

export function refuseChange(change: "assign to" | "delete"): Hooks["generatedMethods"] {
  return (vm, self, owner, args) => {
    const name = textOf(args.positional[0]);
    // A subclass that is no dataclass may have other attributes than the fields.
    if (self.cls !== owner && !owner.dataclass?.fields.has(name ?? "")) {
      const method = change === "delete" ? "__delattr__" : "__setattr__";
      return vm.call(vm.attribute({ kind: "super", after: owner, self }, method), args);
    }
    const error = { type: "FrozenInstanceError", message: `cannot ${change} field '${name}'` };
    vm.state.raised ??= { types: [error.type, ...builtinException("AttributeError").types], error };
    return UNKNOWN;
  };
}
