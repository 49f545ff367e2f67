import type { Analysis } from "../model/analysis";
import type { ClassMap } from "../model/classes";
import type { Diagnostic, Fix } from "../model/diagnostics";
import type { CaughtClass, ExceptClause } from "../model/facts";
import { listed } from "../model/listed";
import { labelsAmong } from "../queries/find/namesakes";
import { lineEndOf, linesOf, type Sources } from "./sourceLines";

interface Interception {
  hidden: CaughtClass;
  by: CaughtClass;
  clause: ExceptClause;
}

function covers(parent: CaughtClass | null, child: CaughtClass | null): boolean {
  const [own] = parent?.lineage ?? [];
  return own !== undefined && child !== null && child.lineage.includes(own);
}

function interception(
  earlier: readonly ExceptClause[],
  hidden: CaughtClass | null,
): Interception[] {
  for (const clause of earlier) {
    const by = clause.caught.find((caught) => covers(caught, hidden));
    if (by && hidden) return [{ hidden, by, clause }];
  }
  return [];
}

/** Safe only if the clause, once moved, hides none of those that it passes. */
function moveUp(sources: Sources, clause: ExceptClause, passed: readonly ExceptClause[]): Fix[] {
  const [top] = passed;
  const hidesOthers = passed.some(({ caught }) =>
    caught.some((other) => clause.caught.some((own) => !own || covers(own, other))),
  );
  if (!top || hidesOthers) return [];
  const { file, line } = clause.place;
  const moved = linesOf(sources, file, line, clause.endLine);
  const above = linesOf(sources, file, top.place.line, line - 1);
  const ending = lineEndOf(above);
  const own = moved.replace(/\r?\n$/, "");
  const edit = {
    file,
    line: top.place.line,
    column: 1,
    endLine: clause.endLine,
    endColumn: own.length - own.lastIndexOf("\n"),
    text: own + ending + above.slice(0, above.length - ending.length),
  };
  return [{ title: `Move this clause above the one at line ${top.place.line}`, edits: [edit] }];
}

function warningOn(
  classes: ClassMap,
  sources: Sources,
  clause: ExceptClause,
  earlier: readonly ExceptClause[],
): Diagnostic[] {
  const found = clause.caught.flatMap((caught) => interception(earlier, caught));
  const [first] = found;
  if (!first) return [];
  const { hidden, by } = first;
  const isWhole = found.length === clause.caught.length;
  const isRepeat = covers(hidden, by);
  const labels = labelsAmong(classes, [by.classId, ...found.map((one) => one.hidden.classId)]);
  const label = ({ classId, name }: CaughtClass): string => labels.get(classId ?? "") ?? name;
  const names = listed(found.map((one) => label(one.hidden)));
  const reason = isRepeat
    ? "already catches it"
    : `catches ${label(by)}, and ${label(hidden)} inherits from that`;
  const top = earlier.findIndex((other) => found.some((one) => one.clause === other));
  return [
    {
      code: "unreachable-except",
      // Aliases of one class, such as `IOError` and `OSError`, are often listed for old Pythons.
      severity: isWhole || !isRepeat ? "warning" : "info",
      message:
        `${isWhole ? `The except clause for ${names} never runs` : `This except clause never gets ${names}`}: ` +
        `the one at line ${first.clause.place.line} ${reason}.`,
      ...(hidden.classId && { classId: hidden.classId }),
      related: by.classId && !isRepeat ? [{ id: by.classId, label: "caught first" }] : [],
      fixes: moveUp(sources, clause, earlier.slice(top)),
      ...clause.place,
    },
  ];
}

/** An `except` clause for a class that an earlier clause already catches. */
export function unreachableExcept({ classes, facts }: Analysis, sources: Sources): Diagnostic[] {
  return facts.tries.flatMap((clauses) =>
    clauses.flatMap((clause, index) =>
      warningOn(classes, sources, clause, clauses.slice(0, index)),
    ),
  );
}
