import type { Analysis } from "../../core/model/analysis";
import {
  isCertain,
  OBJECT_ID,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../core/model/classes";
import type { Diagnostic } from "../../core/model/diagnostics";
import { mangle } from "../../core/model/names";
import { callChain } from "../../core/queries/calls/chain";
import { findDefinition } from "../../core/queries/lookup/owners";
import type { JsonAttribute, JsonClass, JsonDiagnostic, JsonLookup, JsonReport } from "./format";

export function printJson(report: Partial<JsonReport>): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}

export function jsonReport({ classes, diagnostics }: Analysis): JsonReport {
  return {
    version: 1,
    classes: [...classes.values()].map(jsonClass),
    diagnostics: diagnostics.map(jsonDiagnostic),
  };
}

/** A private name is read as it would be inside the class. */
export function jsonLookup(classes: ClassMap, info: ClassInfo, attribute: string): JsonLookup {
  const name = mangle(info.name, attribute);
  const ownerIn = (order: readonly ClassId[]): ClassId | null =>
    findDefinition(classes, order, name)?.owner.id ?? null;
  const { entries, cut, doubts } = callChain(classes, info.id, name);
  const lastResort = info.classic ? [] : [OBJECT_ID];
  return {
    class: info.id,
    attribute,
    owner: ownerIn(info.mro ?? []),
    depthFirstOwner: ownerIn([...info.depthFirst, ...lastResort]),
    calls: entries.map(({ owner }) => owner.id),
    truncated: cut !== null,
    certain: doubts.length === 0,
  };
}

export function jsonClass(info: ClassInfo): JsonClass {
  return {
    id: info.id,
    name: info.name,
    module: info.module,
    qualname: info.qualname,
    origin: info.origin,
    file: info.source?.file,
    line: info.source?.span.line,
    bases: info.bases,
    metaclass: info.metaclass,
    mro: info.mro,
    depthFirst: info.depthFirst,
    certain: isCertain(info),
    error: info.error && { kind: info.error.kind, message: info.error.message },
    attributes: info.attributes.map(jsonAttribute),
  };
}

function jsonAttribute({ name, kind, span, patch }: Attribute): JsonAttribute {
  const attribute = { name, kind, line: span?.line };
  if (!patch) return attribute;
  const { module, place, isCertain: certain } = patch;
  return { ...attribute, patch: { module, file: place?.file, line: place?.line, certain } };
}

export function jsonDiagnostic(diagnostic: Diagnostic): JsonDiagnostic {
  const { code, severity, message, file, line, column } = diagnostic;
  return { code, severity, message, file, line, column };
}
