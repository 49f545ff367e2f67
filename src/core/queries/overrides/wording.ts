import type { ClassInfo } from "../../model/classes";
import { withCommas } from "../../model/counts";
import { listed } from "../../model/listed";
import type { OverridesBelow } from "./below";

export function summaryOf(base: ClassInfo, name: string, below: OverridesBelow): string {
  const { overrides, subclassCount } = below;
  if (subclassCount === 0) return `No class here inherits from ${base.label}.`;
  if (overrides.length === 0) return `No class below ${base.label} defines ${name}.`;
  const all = subclassCount === 1 ? "1 class" : `${withCommas(subclassCount)} classes`;
  const verb = overrides.length === 1 ? "defines" : "define";
  return `${withCommas(overrides.length)} of ${all} below ${base.label} ${verb} ${name}.`;
}

/** What the list leaves out. */
export function caveatsOf(name: string, { mixins, unsure }: OverridesBelow): string[] {
  const beside = listed(mixins.map(({ owner }) => owner.label));
  const altered = listed(unsure.map(({ label }) => label));
  return [
    beside && `Some subclasses get ${name} from another base: ${beside}.`,
    altered && `Not certain: code that is not followed may set ${name} on ${altered}.`,
  ].filter(Boolean);
}
