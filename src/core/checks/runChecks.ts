import type { Analysis } from "../model/analysis";
import type { ClassInfo, ClassMap } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import { mapWithPauses, type Pause } from "../model/pause";
import { orderFixes } from "../queries/bases/fixes";
import { tellApartInOrders } from "../queries/find/namesakes";
import { abstractInstantiated } from "./abstractInstantiated";
import { abstractNotEnforced } from "./abstractNotEnforced";
import { attributeCollision } from "./attributeCollision";
import { chainChecks } from "./chains/chainChecks";
import { fieldIgnored } from "./fieldIgnored";
import { hashDropped } from "./hashDropped";
import { isIgnored } from "./ignoreComments";
import { methodHidden } from "./methodHidden";
import { operatorNotDelegated } from "./operatorNotDelegated";
import { ordersDiffer } from "./ordersDiffer";
import { overridesNothing } from "./overridesNothing";
import { privateNotOverridden } from "./privateNotOverridden";
import { withAssumptions, withTrust } from "./proof/assumptions";
import { notedIfExpected } from "./proof/expectedFailures";
import { sharedMutable } from "./sharedMutable";
import { slips } from "./slips";
import type { Sources } from "./sourceLines";
import { storeChecks } from "./stores/storeChecks";
import { superUnusable } from "./superUnusable";
import { keptInTests } from "./testClasses";
import { unreachableExcept } from "./unreachableExcept";

type Check = (analysis: Analysis, sources: Sources) => Diagnostic[];

const CHECKS: readonly Check[] = [
  ({ classes }) => ordersDiffer(classes),
  chainChecks,
  slips,
  superUnusable,
  overridesNothing,
  storeChecks,
  hashDropped,
  privateNotOverridden,
  methodHidden,
  fieldIgnored,
  attributeCollision,
  sharedMutable,
  operatorNotDelegated,
  abstractInstantiated,
  abstractNotEnforced,
  unreachableExcept,
];

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** Gives a failing class statement its fixes, and makes a note of one that is meant to fail. */
function judgedFailure(
  { classes }: Analysis,
  sources: Sources,
  diagnostic: Diagnostic,
): Diagnostic {
  const info = diagnostic.classId === undefined ? undefined : classes.get(diagnostic.classId);
  if (info?.error?.kind !== diagnostic.code) return diagnostic;
  const fixes = orderFixes(classes, info, (file) => sources.get(file));
  const [exception = ""] = info.error.message.split(":");
  const cause = `fails ${firstToFail(classes, info).id}`;
  const judged = { ...notedIfExpected(sources, diagnostic, exception), cause };
  return fixes.length > 0 ? { ...judged, fixes } : judged;
}

/** The class whose own mistake makes this one fail. */
function firstToFail(classes: ClassMap, info: ClassInfo): ClassInfo {
  const failed = info.depthFirst.flatMap((id) => classes.get(id) ?? []);
  return failed.find(({ error }) => error && error.kind !== "base-failed") ?? info;
}

/** The analysis's own diagnostics and those of every check, in file and line order. */
export async function runChecks(
  analysis: Analysis,
  sources: Sources,
  pause: Pause,
): Promise<Diagnostic[]> {
  const own = analysis.diagnostics.map((one) => judgedFailure(analysis, sources, one));
  const trusted = { ...analysis, classes: tellApartInOrders(withTrust(analysis.classes)) };
  const found = await mapWithPauses(CHECKS, pause, (check) => check(trusted, sources));
  const isHeard = (one: Diagnostic): boolean => !isIgnored(sources, one);
  const placed = found
    .flat()
    .filter(isHeard)
    .map((one) => keptInTests(analysis.classes, withAssumptions(analysis.classes, one)));
  return [...own, ...placed].filter(isHeard).sort(byPlace);
}
