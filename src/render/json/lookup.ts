import type { Analysis } from "../../core/model/analysis";
import { classOf, OBJECT_ID, type ClassId, type ClassInfo } from "../../core/model/classes";
import { distinctDoubts } from "../../core/model/doubts";
import type { PythonVersion } from "../../core/model/source";
import { callChain } from "../../core/queries/calls/chain";
import { answerLookup } from "../../core/queries/lookup/answer";
import { ownerDoubts } from "../../core/queries/lookup/doubts";
import { findDefinition } from "../../core/queries/lookup/owners";
import type { JsonLookup } from "./format";
import { jsonDoubt } from "./report";

/** A private name is read as it would be inside the class. */
export function jsonLookup(
  { classes, facts: { relations } }: Analysis,
  asked: ClassInfo,
  attribute: string,
  python: PythonVersion,
): JsonLookup {
  const answer = answerLookup(classes, asked.id, attribute, "instance", { python, relations });
  const { classId, name, result } = answer.trace;
  const info = classOf(classes, classId);
  const ownerIn = (order: readonly ClassId[]): ClassId | null =>
    findDefinition(classes, order, name)?.owner.id ?? null;
  const chain = callChain(classes, classId, name);
  const onTheWay = attribute.includes(".") ? answer.trace.doubts : [];
  const doubts = distinctDoubts([...onTheWay, ...chain.doubts]);
  const { text, otherwise } = result;
  return {
    class: asked.id,
    attribute,
    owner: ownerIn(info.mro ?? []),
    depthFirstOwner: ownerIn([...info.depthFirst, ...(info.classic ? [] : [OBJECT_ID])]),
    calls: chain.entries.map(({ owner }) => owner.id),
    truncated: chain.cut !== null,
    certain: doubts.length === 0,
    ownerCertain: onTheWay.length === 0 && ownerDoubts(classes, info, name).length === 0,
    doubts: doubts.map(jsonDoubt),
    result: {
      kind: result.kind,
      message: otherwise ? `${text} ${otherwise.when}: ${otherwise.text}` : text,
      doubts: answer.doubts.map(jsonDoubt),
    },
  };
}
