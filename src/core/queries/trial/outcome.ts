import type { Analysis } from "../../model/analysis";
import type { ClassId, ClassInfo } from "../../model/classes";
import type { Diagnostic, DiagnosticCode } from "../../model/diagnostics";
import { listed } from "../../model/listed";
import { causesOf } from "../diff/causes";
import { compareClasses } from "../diff/compare";
import type { Cause } from "../diff/types";

export interface Objection {
  title: string;
  detail?: string;
}

export interface Outcome {
  /** The class in the edited code. */
  info: ClassInfo | undefined;
  causes: Cause[];
  /** Why the edit is not offered. */
  objections: Objection[];
}

/** Lesser problems that still end in an exception. */
const RAISING = new Set<DiagnosticCode>(["abstract-instantiated", "circular-import"]);

function newErrors(before: Analysis, after: Analysis): Diagnostic[] {
  const keyOf = ({ file, code, classId, attribute }: Diagnostic): string =>
    JSON.stringify([file, code, classId, attribute]);
  const errorsOf = ({ diagnostics }: Analysis): Diagnostic[] =>
    diagnostics.filter(({ severity, code }) => severity === "error" || RAISING.has(code));
  const known = new Set(errorsOf(before).map(keyOf));
  return errorsOf(after).filter((error) => !known.has(keyOf(error)));
}

function objectionsTo(before: Analysis, after: Analysis, id: ClassId): Objection[] {
  const info = after.classes.get(id);
  if (!info) return [{ title: "Python would not get as far as this class." }];
  if (info.error)
    return [{ title: `Python would reject ${info.label}.`, detail: info.error.message }];
  const broken = [...after.classes.values()].filter(
    (other) => other.error && !before.classes.get(other.id)?.error,
  );
  const first = broken.find(({ error }) => error?.kind !== "base-failed") ?? broken[0];
  if (first) {
    const title = `Python would reject ${listed(broken.map(({ label }) => label))}.`;
    return [{ title, detail: first.error?.message }];
  }
  const [error] = newErrors(before, after);
  return error ? [{ title: "The code would fail.", detail: error.message }] : [];
}

/** A base that is typed may be misspelt, which the analysis takes for a class that it cannot see. */
function unknownBases(before: Analysis, after: Analysis, id: ClassId): Objection[] {
  return (after.classes.get(id)?.bases ?? []).flatMap((baseId) => {
    const base = after.classes.get(baseId);
    const isNew = base?.origin === "unknown" && !before.classes.has(baseId);
    return isNew ? { title: `${base.name} is not found, so Python may reject it.` } : [];
  });
}

/** What an edit of one class does to it, and to every other. */
export function outcomeOf(before: Analysis, after: Analysis, id: ClassId): Outcome {
  const changes = compareClasses(before.classes, after.classes);
  // The objections tell of failures, and the class's own order is shown whole.
  const isTold = ({ kind, classes }: Cause): boolean =>
    kind === "fails" || (kind === "order" && classes.every((other) => other === id));
  return {
    info: after.classes.get(id),
    causes: causesOf(changes, before.classes, after.classes).filter((cause) => !isTold(cause)),
    objections: [...objectionsTo(before, after, id), ...unknownBases(before, after, id)],
  };
}
