import { OBJECT_ID, type Attribute, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import { ownerDoubts } from "../lookup/doubts";
import { findDefinition, lineage, type Definition } from "../lookup/owners";

/** What a class finds under one name. "off" is for one that is set to `None`. */
export interface Member {
  name: string;
  state: "present" | "off" | "absent";
  definition: Definition | null;
  doubts: Doubt[];
}

const PLAIN_VALUE = /^(None$|True$|False$|[\d"'[{-])/;

export function memberOf(classes: ClassMap, info: ClassInfo, name: string): Member {
  const definition = findDefinition(classes, info.mro ?? [], name);
  const doubts = [...ownerDoubts(classes, info, name)];
  if (!definition) return { name, state: "absent", definition, doubts };
  const { kind, value, mayBeNone } = definition.attribute;
  const subject = `${definition.owner.label}.${name}`;
  if (mayBeNone) doubts.push({ kind: "conditional-method", subject });
  const isComputed = kind === "variable" && value !== undefined && !PLAIN_VALUE.test(value);
  return {
    name,
    state: value === "None" ? "off" : "present",
    definition,
    doubts: isComputed ? [...doubts, { kind: "may-be-none", subject, value }] : doubts,
  };
}

/** The names that `typing` leaves out of a protocol's members. */
const BOOKKEEPING = new Set(
  `__abstractmethods__ __annotate__ __annotate_func__ __annotations__ __annotations_cache__
  __class_getitem__ __dict__ __doc__ __firstlineno__ __init__ __match_args__ __module__ __new__
  __non_callable_proto_members__ __orig_bases__ __orig_class__ __parameters__ __protocol_attrs__
  __slots__ __static_attributes__ __subclasshook__ __type_params__ __weakref__ _is_protocol
  _is_runtime_protocol`.split(/\s+/),
);

/** As in `__protocol_attrs__`, sorted by name. */
export function protocolMembers(classes: ClassMap, protocol: ClassInfo): Attribute[] {
  const members = new Map<string, Attribute>();
  for (const { id, name: owner, attributes } of lineage(classes, protocol)) {
    if (id === OBJECT_ID || owner === "Protocol" || owner === "Generic") continue;
    for (const attribute of attributes) {
      const { name, kind } = attribute;
      if (kind === "instance" || BOOKKEEPING.has(name) || name.startsWith("_abc_")) continue;
      if (!members.get(name)?.stored) members.set(name, attribute);
    }
  }
  return [...members.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The protocol whose `@runtime_checkable` holds for this one, as the mark is inherited. */
export function runtimeMarkOf(classes: ClassMap, protocol: ClassInfo): ClassInfo | undefined {
  return lineage(classes, protocol).find((one) => one.protocol === "runtime");
}
