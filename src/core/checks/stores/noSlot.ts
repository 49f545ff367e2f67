import type { ClassMap } from "../../model/classes";
import type { Diagnostic, Fix } from "../../model/diagnostics";
import { withHeirs } from "../../queries/bases/heirs";
import { placeIn } from "../../queries/find/focus";
import { findDefinition, lineage, ownAttribute } from "../../queries/lookup/owners";
import { label, type ChainContext } from "../chains/context";
import { notedIfExpected } from "../proof/expectedFailures";
import { isSettled, isSettledThroughout } from "../proof/settled";
import { linesOf } from "../sourceLines";
import { relatedTo, type Subject } from "../subjects";
import type { Store, Stores } from "./stores";

const NO_SLOTS = /^(\(\s*\)|\[\s*\])$/;

/** More slots can make layouts clash, so only a class that is never combined with another gets one. */
function addSlot({ classes, sources }: ChainContext, info: Subject, name: string): Fix[] {
  const span = ownAttribute(info, "__slots__")?.span;
  const { file } = info.source;
  const opening =
    span && /^\s*__slots__\s*=\s*[([](?=\s*(["'])|([)\]]))/.exec(linesOf(sources, file, span.line));
  const isFree =
    withHeirs(classes, info).every(
      (heir) => heir === info || (heir.bases.length < 2 && !ownAttribute(heir, name)?.stored),
    ) &&
    lineage(classes, info).every(
      ({ module, name: base }) => module !== "builtins" || base === "object",
    );
  if (!opening || !isFree || findDefinition(classes, info.mro, name)) return [];
  const [{ length }, quote = '"', closing] = opening;
  const text = `${quote}${name}${quote}${closing === "]" ? "" : closing ? "," : ", "}`;
  const at = {
    file,
    line: span.line,
    endLine: span.line,
    column: length + 1,
    endColumn: length + 1,
  };
  return [{ title: `Add "${name}" to ${info.name}.__slots__`, edits: [{ ...at, text }] }];
}

function hasPlaceFor(classes: ClassMap, info: Subject, name: string): boolean {
  const found = findDefinition(classes, info.mro, name)?.attribute;
  if (!found) return name === "__class__";
  return !found.cached && (found.descriptor !== undefined || found.kind === "property");
}

function unstorable(
  context: ChainContext,
  info: Subject,
  { name, user, by, place }: Store,
): Diagnostic {
  return {
    code: "no-slot",
    severity: "warning",
    message: `${user ? `In ${info.label}, ${by}` : by} raises AttributeError: ${info.label} instances have no __dict__, and no slot for ${name}.`,
    classId: info.id,
    attribute: name,
    related: user ? relatedTo(info, [user, `sets ${name}`]) : [],
    fixes: addSlot(context, info, name),
    ...place,
  };
}

function uncacheable(context: ChainContext, info: Subject): Diagnostic[] {
  const { classes } = context;
  return lineage(classes, info).flatMap((owner) =>
    owner.attributes.flatMap((attribute): Diagnostic[] => {
      const { name, cached, span } = attribute;
      const isInForce = cached && findDefinition(classes, info.mro, name)?.owner === owner;
      const place = isInForce && (placeIn(owner, span) ?? placeIn(info));
      if (!place || !isSettled(classes, info, name)) return [];
      return [
        {
          code: "no-slot",
          severity: "warning",
          message: `In ${info.label}, reading ${label({ owner, attribute })} fails: a cached_property keeps its value in __dict__, and ${info.label} instances have none.`,
          classId: info.id,
          attribute: name,
          related: relatedTo(info, [owner, "needs __dict__"]),
          fixes: addSlot(context, info, "__dict__"),
          ...place,
        },
      ];
    }),
  );
}

/** A value that the instances of a class without a `__dict__` have no place for. */
export function noSlot(context: ChainContext, stores: Stores, info: Subject): Diagnostic[] {
  const { classes, sources } = context;
  if (!isSettledThroughout(classes, info, "__slots__")) return [];
  // With no slots at all, it is most likely a base that leaves them to its subclasses.
  const isBase = lineage(classes, info).every((one) =>
    one.origin === "library"
      ? one.module !== "builtins" || one.name === "object"
      : NO_SLOTS.test(ownAttribute(one, "__slots__")?.value ?? ""),
  );
  if (isBase && context.instantiationsOf(info).length === 0) return [];
  const isUnaware = ({ conditional, user }: Store): boolean => conditional && user !== info;
  return [
    ...stores
      .on(info, (name) => !hasPlaceFor(classes, info, name))
      .filter((store) => !isUnaware(store))
      .map((store) => notedIfExpected(sources, unstorable(context, info, store), "AttributeError")),
    ...uncacheable(context, info).map((one) => notedIfExpected(sources, one, "TypeError")),
  ];
}
