import { itemsOf } from "../../evaluator/heap/containers";
import { valueOf } from "../../evaluator/heap/paths";
import { textOf, type PyClass } from "../../evaluator/heap/values";

function hasKnownSlots({ facts, members }: PyClass): boolean {
  if (facts) return true;
  const declared = members.get("__slots__");
  if (!declared || declared.maybe) return false;
  if (declared.generated) return true;
  const value = valueOf(declared);
  const slots = textOf(value) === null ? itemsOf(value) : [value];
  const isStored = (name: string | null): boolean =>
    name !== null && (name.startsWith("__") || members.has(name));
  return slots?.map(textOf).every(isStored) ?? false;
}

/** Whether its instances are sure to hold nothing but the slots that are listed. */
export function lacksDict(cls: PyClass): boolean {
  return !cls.hasDict && !cls.classic && cls.mro.every((one) => !one.hasDict && hasKnownSlots(one));
}
