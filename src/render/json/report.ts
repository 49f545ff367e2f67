import type { Analysis } from "../../core/model/analysis";
import {
  classOf,
  isCertain,
  OBJECT_ID,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../core/model/classes";
import type { Diagnostic } from "../../core/model/diagnostics";
import { describeDoubt, distinctDoubts, type Doubt } from "../../core/model/doubts";
import { remedyOf } from "../../core/model/doubts/remedies";
import { callChain } from "../../core/queries/calls/chain";
import { tellApartFor } from "../../core/queries/find/namesakes";
import { answerLookup } from "../../core/queries/lookup/answer";
import { ownerDoubts } from "../../core/queries/lookup/doubts";
import { findDefinition } from "../../core/queries/lookup/owners";
import type { LookupOptions } from "../../core/queries/lookup/types";
import type {
  JsonAttribute,
  JsonClass,
  JsonDiagnostic,
  JsonDoubt,
  JsonLookup,
  JsonReport,
} from "./format";
import { jsonMembers } from "./members";

export function jsonReport(
  { classes, diagnostics }: Analysis,
  { members = false } = {},
): JsonReport {
  const entry = (info: ClassInfo): JsonClass =>
    members && info.origin === "source"
      ? { ...jsonClass(info), ...jsonMembers(classes, info) }
      : jsonClass(info);
  return {
    version: 1,
    classes: [...classes.values()].map(entry),
    diagnostics: diagnostics.map(jsonDiagnostic),
  };
}

/** A private name is read as it would be inside the class. */
export function jsonLookup(
  all: ClassMap,
  asked: ClassInfo,
  attribute: string,
  options: LookupOptions = {},
): JsonLookup {
  const [classes] = tellApartFor(all, asked);
  const answer = answerLookup(classes, asked.id, attribute, "instance", options);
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

export function jsonClass(info: ClassInfo): JsonClass {
  return {
    id: info.id,
    name: info.name,
    module: info.module,
    qualname: info.qualname,
    origin: info.origin,
    pack: info.pack,
    file: info.source?.file,
    line: info.source?.span.line,
    bases: info.bases,
    metaclass: info.metaclass,
    mro: info.mro,
    depthFirst: info.depthFirst,
    certain: isCertain(info),
    doubts: info.doubts.map(jsonDoubt),
    error: info.error && { kind: info.error.kind, message: info.error.message },
    attributes: info.attributes.map(jsonAttribute),
  };
}

export function jsonDoubt(doubt: Doubt): JsonDoubt {
  return { kind: doubt.kind, message: describeDoubt(doubt), remedy: remedyOf(doubt) };
}

function jsonAttribute({ name, kind, span, patch }: Attribute): JsonAttribute {
  const attribute = { name, kind, line: span?.line };
  if (!patch) return attribute;
  const { module, place, isCertain: certain } = patch;
  return { ...attribute, patch: { module, file: place?.file, line: place?.line, certain } };
}

export function jsonDiagnostic(diagnostic: Diagnostic): JsonDiagnostic {
  const { code, severity, message, file, path = file, line, column } = diagnostic;
  return { code, severity, message, file, path, line, column };
}
