import { classOf, OBJECT_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import type { ObjectState } from "../../model/objects";
import { ownAttribute, type Definition } from "./owners";
import type { Tracer } from "./tracer";
import type { LookupResult } from "./types";

export interface InstanceSetter extends Definition {
  /** Such as `Store.__init__`. */
  by: string;
}

/** The first code along the MRO that gives an instance an attribute of that name. */
export function instanceSetter(
  classes: ClassMap,
  info: ClassInfo,
  name: string,
): InstanceSetter | null {
  for (const id of info.mro ?? []) {
    const owner = classOf(classes, id);
    const own = ownAttribute(owner, name);
    const setters = owner.attributes.filter(
      ({ kind, method }) => kind !== "classmethod" && method?.sets.includes(name),
    );
    const setter = setters.find((each) => each.name === "__init__") ?? setters[0];
    if (setter) {
      const attribute = own?.kind === "instance" ? own : setter;
      return { owner, attribute, by: `${owner.name}.${setter.name}` };
    }
    if (own?.kind === "instance") return { owner, attribute: own, by: `a method of ${owner.name}` };
    if (own?.kind === "field") return { owner, attribute: own, by: `${info.name}(…)` };
  }
  return null;
}

/** True only where the source shows that every class in the order does without a `__dict__`. */
export function hasOnlySlots(classes: ClassMap, info: ClassInfo): boolean {
  if (info.classic || info.id === OBJECT_ID) return false;
  return (info.mro ?? []).every((id) => {
    if (id === OBJECT_ID) return true;
    const slots = ownAttribute(classOf(classes, id), "__slots__")?.value ?? "";
    return /^[(["'{]/.test(slots) && !/__dict__|…|[*+]/.test(slots);
  });
}

/** The step that looks at one particular object's own attributes. */
export function ownValue(tracer: Tracer, object: ObjectState, name: string): LookupResult | null {
  const own = object.attributes.find((attribute) => attribute.name === name);
  if (object.doubt) tracer.doubts.push(object.doubt);
  if (own?.uncertain)
    tracer.doubts.push({ kind: "conditionally-set", subject: `${object.name}.${name}` });
  tracer.step(
    "instance",
    own ? "found" : "missed",
    `${object.name} has ${own ? "its own" : "no"} ${name}${own ? "" : " of its own"}.`,
  );
  if (!own) return null;
  const text = own.isFunction
    ? `A plain function, which gets no self: it is stored on ${object.name}, not on a class.`
    : `${object.name}'s own ${name}${own.text === null ? "" : `: ${own.text}`}.`;
  return { kind: "instance-value", text, definition: null };
}
