import { classOf, placeOf, type ClassInfo } from "../../core/model/classes";
import { describeDoubt } from "../../core/model/doubts";
import { dottedName } from "../../core/queries/diff/match";
import type { Cause, Change } from "../../core/queries/diff/types";
import type { Comparison } from "../../core/queries/diff/versions";
import type { JsonChange, JsonDiff } from "./format";

export function classesOfCause({ classes }: Comparison, cause: Cause): ClassInfo[] {
  return cause.classes.map((id) =>
    classOf(classes[cause.kind === "removed" ? "before" : "after"], id),
  );
}

function jsonChange({ classes }: Comparison, change: Change): JsonChange {
  const { kind, classId, formerId, before, after, doubts } = change;
  const info = classOf(kind === "removed" ? classes.before : classes.after, classId);
  const former = formerId === null ? undefined : dottedName(classOf(classes.before, formerId));
  return {
    kind,
    class: dottedName(info),
    formerClass: former === dottedName(info) ? undefined : former,
    attribute: "attribute" in change ? change.attribute : undefined,
    before,
    after,
    certain: doubts.length === 0,
    doubts: doubts.map((doubt) => ({ kind: doubt.kind, message: describeDoubt(doubt) })),
    ...placeOf(info),
  };
}

export function jsonDiff(comparison: Comparison): JsonDiff {
  return {
    version: 1,
    changes: comparison.changes.map((change) => jsonChange(comparison, change)),
    causes: comparison.causes.map((cause) => ({
      kind: cause.kind,
      message: cause.sentence,
      classes: classesOfCause(comparison, cause).map(dottedName),
      attributes: cause.attributes,
      certain: cause.certain,
    })),
  };
}
