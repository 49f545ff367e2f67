import { groupedBy } from "../../core/model/append";
import type { Diagnostic, Severity } from "../../core/model/diagnostics";

/** One cause, told by the gravest and then the first of its diagnostics. */
export interface Finding extends Diagnostic {
  path: string;
  /** The ids of the classes that it affects. */
  classes: string[];
  /** One diagnostic for each further line on which it shows. */
  elsewhere: Diagnostic[];
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

/** A class that fails because its base did is only a consequence. */
function rankOf({ severity, code }: Diagnostic): number {
  return 2 * RANK[severity] + Number(code === "base-failed");
}

function causeOf({ cause, code, file, line, column }: Diagnostic): string {
  return cause ?? JSON.stringify([code, file, line, column]);
}

export function findingsOf(diagnostics: readonly Diagnostic[]): Finding[] {
  const leaders = new Map<Diagnostic, Diagnostic[]>();
  for (const group of groupedBy(diagnostics, causeOf).values()) {
    const leader = group.reduce((best, one) => (rankOf(one) < rankOf(best) ? one : best));
    leaders.set(leader, group);
  }
  return diagnostics.flatMap((leader) => {
    const group = leaders.get(leader);
    if (!group) return [];
    // Without a named cause, one class's messages at a place are about different things.
    const told = leader.cause ? [leader] : group.filter((one) => one.classId === leader.classId);
    const lines = groupedBy([leader, ...group], ({ file, line }) => `${file}:${line}`);
    return {
      ...leader,
      elsewhere: [...lines.values()].slice(1).flatMap((same) => same.slice(0, 1)),
      path: leader.path ?? leader.file,
      message: [...new Set(told.map(({ message }) => message))].join(" "),
      classes: [...new Set(group.flatMap(({ classId }) => classId ?? []))],
    };
  });
}

export function countedMessage({ message, classes }: Finding): string {
  return classes.length > 1 ? `${message} (affects ${classes.length} classes)` : message;
}

export function placeOf({ file, path = file, line, column }: Diagnostic): string {
  return `${path}:${line}:${column}`;
}
