import type { Attribute } from "../model/classes";
import type { RecordedClass, RecordedMember } from "../recorded/format";
import { recordedMethod } from "./methods/recordedMethods";

function recordedAttribute(name: string, member: RecordedMember): Attribute {
  const { kind, signature, value, abstract, dataDescriptor, calls, items, decorators } = member;
  const isDescriptor = kind === "property" || kind === "descriptor" || kind === "slot";
  return {
    name,
    kind,
    stored: kind !== "instance",
    ...(signature && { signature }),
    ...(value && { value }),
    ...(kind === "class" && !member.class?.endsWith(`.${name}`) && { holdsClass: true }),
    ...(items && { items }),
    ...(decorators && { decorators }),
    ...(abstract && { abstract }),
    ...(isDescriptor && { descriptor: dataDescriptor || kind === "slot" ? "data" : "non-data" }),
    ...((calls || kind.endsWith("method")) && { method: recordedMethod(member) }),
  };
}

const recorded = new WeakMap<RecordedClass, Attribute[]>();

export function recordedAttributes(facts: RecordedClass): Attribute[] {
  const attributes =
    recorded.get(facts) ??
    Object.entries(facts.members).map(([name, member]) => recordedAttribute(name, member));
  recorded.set(facts, attributes);
  return attributes;
}
