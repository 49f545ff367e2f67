import { classOf, OBJECT_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import type { ObjectState } from "../../model/objects";
import { ownAttribute } from "./owners";
import { InstanceSetters, type InstanceSetter } from "./setters";
import type { Tracer } from "./tracer";
import type { LookupResult } from "./types";

/** True only where the source shows that every class in the order does without a `__dict__`. */
function hasOnlySlots(classes: ClassMap, info: ClassInfo): boolean {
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

/** The same step for any instance. Gives the code that sets the name, if some runs for this class. */
export function ownSetter(
  tracer: Tracer,
  info: ClassInfo,
  name: string,
  isSlot = false,
): InstanceSetter | null {
  if (!isSlot && hasOnlySlots(tracer.classes, info)) {
    tracer.step(
      "instance",
      "missed",
      `${info.label} uses __slots__, so its instances have no __dict__.`,
    );
    return null;
  }
  const setters = new InstanceSetters(tracer.classes, info);
  const setter = setters.of(name);
  const isOnClass = !isSlot && tracer.peek(info, name).found !== null;
  const doubts = setters.doubts(name, setter, isOnClass);
  tracer.doubts.push(...doubts);
  if (!setter || setter.when === "never") {
    const unseen = isSlot
      ? "No method is seen to fill the slot."
      : `No method is seen to set ${name} on the instance.`;
    const runs = doubts.length > 0 ? "is not seen to run" : "never runs";
    tracer.step(
      "instance",
      "missed",
      setter ? `${setter.by} sets ${name}, but it ${runs} for ${info.label}.` : unseen,
    );
    return null;
  }
  const it = isSlot ? "The slot is filled" : `The instance has its own ${name}`;
  if (setter.when === "creation")
    tracer.step("instance", "found", `${it}, as ${setter.by} sets it.`);
  else tracer.step("instance", "maybe", `${it} once ${setter.by} sets it.`);
  return setter;
}
