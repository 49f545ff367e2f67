import { distance } from "fastest-levenshtein";
import type { Analysis } from "../model/analysis";
import { classOf, OBJECT_ID, type Attribute, type ClassInfo } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import { withHeirs } from "../queries/bases/heirs";
import { lineage, ownAttribute, type Definition } from "../queries/lookup/owners";
import { label } from "./chains/context";
import { hasPlainAccess, isSettledThroughout } from "./proof/settled";
import { linesOf, type Sources } from "./sourceLines";
import { subjects, type Subject } from "./subjects";

const MOST_EDITS = 2;

/** An inherited method that the class leaves alone, and whose name is nearly the same. */
function meant(
  info: ClassInfo,
  ancestors: readonly ClassInfo[],
  name: string,
): Definition | undefined {
  const edits = ({ attribute }: Definition): number =>
    distance(attribute.name.toLowerCase(), name.toLowerCase());
  return ancestors
    .filter(({ id }) => id !== OBJECT_ID)
    .flatMap((owner) => owner.attributes.map((attribute) => ({ owner, attribute })))
    .filter(({ attribute }) => attribute.method && !ownAttribute(info, attribute.name))
    .filter((one) => edits(one) <= Math.min(MOST_EDITS, name.length / 3))
    .sort((a, b) => edits(a) - edits(b))[0];
}

/** `@override` speaks to type checkers, which see what stands under `TYPE_CHECKING` and in stubs. */
function mayBeDeclared(sources: Sources, ancestor: ClassInfo, name: string): boolean {
  const { source, attributes } = ancestor;
  if (source) {
    const text = linesOf(sources, source.file, source.span.line, source.span.endLine);
    return text.includes(`def ${name}(`);
  }
  // Stubs list the hooks that a library finds by their prefix, such as `visit_Name`.
  const prefix = /^[a-z]+_(?=[A-Z])/.exec(name)?.[0];
  return prefix !== undefined && ancestor.id !== OBJECT_ID && attributes.length > 0;
}

/** As in `Base = Real if TYPE_CHECKING else object`. */
function hasStandInBase({ source }: ClassInfo): boolean {
  return (
    source?.writtenBases.some(({ ids, text }) => ids.includes(OBJECT_ID) && text !== "object") ??
    false
  );
}

function warningOn(
  { classes }: Analysis,
  sources: Sources,
  info: Subject,
  attribute: Attribute,
): Diagnostic[] {
  const { name, span } = attribute;
  const order = lineage(classes, info);
  const ancestors = order.slice(1);
  // A mixin overrides what comes after it in its subclasses.
  const isOverriding = withHeirs(classes, info).some(
    ({ mro, doubts }) =>
      doubts.length > 0 ||
      mro?.slice(mro.indexOf(info.id) + 1).some((id) => ownAttribute(classOf(classes, id), name)),
  );
  if (!span || isOverriding || order.some(hasStandInBase)) return [];
  const isProven = info.bases
    .map((id) => classOf(classes, id))
    .every(
      (base) =>
        isSettledThroughout(classes, base, name) && hasPlainAccess(classes, base, "__getattr__"),
    );
  if (!isProven || ancestors.some((one) => mayBeDeclared(sources, one, name))) return [];
  const near = meant(info, ancestors, name);
  return [
    {
      code: "overrides-nothing",
      severity: "warning",
      message:
        `${label({ owner: info, attribute })} is marked @override, but no class after ${info.label} has ${name}.` +
        (near ? ` Is ${label(near)} meant?` : ""),
      classId: info.id,
      attribute: name,
      related: near ? [{ id: near.owner.id, label: `has ${near.attribute.name}` }] : [],
      file: info.source.file,
      ...span,
    },
  ];
}

export function overridesNothing(analysis: Analysis, sources: Sources): Diagnostic[] {
  return subjects(analysis.classes).flatMap((info) =>
    info.attributes
      .filter(({ method }) => method?.marksOverride)
      .flatMap((attribute) => warningOn(analysis, sources, info, attribute)),
  );
}
