import { placeOf } from "../../core/model/classes";
import type { Override } from "../../core/queries/overrides/below";
import type { JsonOverride } from "./format";
import { jsonDoubt } from "./report";

export function jsonOverride(override: Override): JsonOverride {
  const { subclass, owner, attribute, callsParent, effect, conditional, doubts } = override;
  return {
    class: subclass.id,
    callsParent,
    effect,
    conditional,
    kind: attribute.kind,
    ...placeOf(owner, attribute),
    value: attribute.value,
    certain: doubts.length === 0,
    doubts: doubts.map(jsonDoubt),
  };
}
