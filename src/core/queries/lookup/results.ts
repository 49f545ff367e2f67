import type { Attribute, AttributeKind } from "../../model/classes";
import type { Definition } from "./owners";
import type { LookupResult, ResultKind } from "./types";

/** What the definition's `__get__` is given. */
export interface Receiver {
  /** Such as `the instance`. Null for a lookup through the class. */
  instance: string | null;
  className: string;
  python2: boolean;
}

const ENUM_ID = "enum.Enum";

const IMPLICIT_KINDS = new Map<string, AttributeKind>([
  ["__new__", "staticmethod"],
  ["__init_subclass__", "classmethod"],
  ["__class_getitem__", "classmethod"],
]);

export function qualified({ owner, attribute }: Definition): string {
  return `${owner.label}.${attribute.name}`;
}

export function isDataDescriptor({ kind, descriptor }: Attribute): boolean {
  return descriptor ? descriptor === "data" : kind === "property" || kind === "slot";
}

/** Whether it raises `AttributeError` when it is read on a class, as an enum's `value` does. */
export function isInstanceOnly({ owner, attribute: { kind, onClass } }: Definition): boolean {
  return onClass === "raises" || (owner.id === ENUM_ID && kind === "property");
}

/** What comes back when a lookup stops at a definition in a class. */
export function resultOf(definition: Definition, receiver: Receiver): LookupResult {
  const [kind, text] = describe(definition, receiver);
  return { kind, text, definition };
}

function describe(definition: Definition, receiver: Receiver): [ResultKind, string] {
  const { instance, className, python2 } = receiver;
  const { name, kind, descriptor, value, onClass, isOwnInstance } = definition.attribute;
  const it = qualified(definition);
  switch (kind === "method" ? (IMPLICIT_KINDS.get(name) ?? kind) : kind) {
    case "method":
      if (instance) return ["bound-method", `A bound method: ${it}, with ${instance} as self.`];
      return python2
        ? ["unbound-method", `An unbound method: ${it}, which needs an instance as self.`]
        : ["function", `A plain function: ${it}, with nothing bound to self.`];
    case "classmethod":
      return ["class-bound-method", `A bound method: ${it}, with ${className} as cls.`];
    case "staticmethod":
      return ["function", `A plain function: ${it} is static, so it never binds.`];
    case "property":
      if (instance) return ["property-value", `The property's value: ${it} runs on ${instance}.`];
      return onClass
        ? ["descriptor-value", `What the __get__ of ${it} gives for ${className}.`]
        : ["descriptor-itself", `The property object ${it} itself: its getter does not run.`];
    case "slot":
      return instance
        ? ["slot-value", `The value in the slot ${it}.`]
        : ["descriptor-itself", `The slot's descriptor ${it} itself, which holds no value.`];
    default:
      if (descriptor && kind === "field" && !instance && !onClass)
        return ["descriptor-itself", `The field's descriptor ${it} itself, which holds no value.`];
      if (descriptor || kind === "descriptor")
        return [
          "descriptor-value",
          `What the __get__ of ${it} gives for ${instance ?? className}.`,
        ];
      if (kind === "class") return ["value", `The class ${it}.`];
      if (isOwnInstance && definition.owner.mro?.includes(ENUM_ID)) {
        const made = value ? ` that is made from ${value}` : "";
        return ["value", `The member ${it}: an instance of ${definition.owner.label}${made}.`];
      }
      return ["value", `The value of ${it}${value ? `: ${value}` : "."}`];
  }
}
