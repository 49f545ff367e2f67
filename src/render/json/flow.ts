import { placeOf } from "../../core/model/classes";
import type { Flow, FlowStep } from "../../core/queries/flow/types";
import type { JsonFlow, JsonFlowStep } from "./format";
import { jsonDoubt } from "./report";

function jsonStep(step: FlowStep): JsonFlowStep {
  const {
    attribute,
    definition,
    via,
    chosenBy,
    isValue,
    isSetter,
    conditional,
    repeated,
    recursive,
    doubts,
  } = step;
  return {
    attribute,
    owner: definition?.owner.id ?? null,
    via,
    chosenBy,
    asValue: isValue,
    setter: isSetter,
    ...(definition && placeOf(definition.owner, definition.attribute)),
    decorators: [...step.decorators],
    neverRuns: step.neverRuns.map(({ owner }) => owner.id),
    conditional,
    certain: doubts.length === 0,
    doubts: doubts.map(jsonDoubt),
    repeated,
    recursive,
    calls: step.calls.map(jsonStep),
  };
}

export function jsonFlow({ info, root }: Flow): JsonFlow {
  return { class: info.id, root: jsonStep(root) };
}
