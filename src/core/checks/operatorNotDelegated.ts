import type { Analysis } from "../model/analysis";
import { classOf } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Operation } from "../model/facts";
import { findDefinition } from "../queries/lookup/owners";
import { notedIfExpected } from "./proof/expectedFailures";
import { mayBePatchedAt } from "./proof/localPatches";
import { isSettled } from "./proof/settled";
import type { Sources } from "./sourceLines";
import { isSubject, oncePerPlace, relatedTo } from "./subjects";

function failure(
  { classes, facts }: Analysis,
  sources: Sources,
  { classId, place, label, methods }: Operation,
): Diagnostic[] {
  const info = classOf(classes, classId);
  // A classic class does send operators through `__getattr__`.
  if (!isSubject(info) || info.classic) return [];
  const forwarder = findDefinition(classes, info.mro, "__getattr__")?.owner;
  const part = forwarder && facts.bodies.get(forwarder.id)?.forwardsTo;
  if (!part || methods.some((name) => findDefinition(classes, info.mro, name))) return [];
  // With its own `__new__`, a call of the class may give an instance of any other.
  if (findDefinition(classes, info.mro, "__new__")?.owner.source) return [];
  if (!isSettled(classes, info, ...methods, "__getattr__", "__new__")) return [];
  if (mayBePatchedAt(classes, sources, info, place)) return [];
  const [method = ""] = methods;
  return [
    {
      code: "operator-not-delegated",
      severity: "warning",
      message:
        `${info.label} has no ${method}, so ${label} raises TypeError: Python looks for it on ` +
        `the class alone, and never asks ${forwarder.label}.__getattr__ to pass it on to ${part}.`,
      classId,
      attribute: method,
      related: relatedTo(info, [forwarder, "__getattr__ is skipped"]),
      ...place,
    },
  ];
}

/** An operator on a wrapper that counts on `__getattr__` to forward it. */
export function operatorNotDelegated(analysis: Analysis, sources: Sources): Diagnostic[] {
  return oncePerPlace(
    analysis.facts.operations
      .flatMap((operation) => failure(analysis, sources, operation))
      .map((one) => notedIfExpected(sources, one, "TypeError")),
  );
}
