import { groupedBy } from "../../core/model/append";
import type { Diagnostic, Severity } from "../../core/model/diagnostics";

/** One cause, told by the gravest and then the first of its diagnostics. */
export interface Finding extends Diagnostic {
  path: string;
  /** The ids of the classes that it affects. */
  classes: string[];
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

export function causeOf({ cause, code, file, line, column }: Diagnostic): string {
  return cause ?? JSON.stringify([code, file, line, column]);
}

export function findingsOf(diagnostics: readonly Diagnostic[]): Finding[] {
  const leaders = new Map<Diagnostic, Diagnostic[]>();
  for (const group of groupedBy(diagnostics, causeOf).values()) {
    const leader = group.reduce((best, one) =>
      RANK[one.severity] < RANK[best.severity] ? one : best,
    );
    leaders.set(leader, group);
  }
  return diagnostics.flatMap((leader) => {
    const group = leaders.get(leader);
    if (!group) return [];
    // Without a named cause, one class's messages at a place are about different things.
    const told = leader.cause ? [leader] : group.filter((one) => one.classId === leader.classId);
    return {
      ...leader,
      path: leader.path ?? leader.file,
      message: [...new Set(told.map(({ message }) => message))].join(" "),
      classes: [...new Set(group.flatMap(({ classId }) => classId ?? []))],
    };
  });
}

export function countedMessage({ message, classes }: Finding): string {
  return classes.length > 1 ? `${message} (affects ${classes.length} classes)` : message;
}

export function placeOf({ path, line, column }: Finding): string {
  return `${path}:${line}:${column}`;
}
