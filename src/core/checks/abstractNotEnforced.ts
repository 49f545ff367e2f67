import type { Analysis } from "../model/analysis";
import { isCertain, TYPE_ID, type ClassId, type ClassMap } from "../model/classes";
import type { Diagnostic, Fix, TextEdit } from "../model/diagnostics";
import { listed } from "../model/listed";
import type { Span } from "../model/source";
import { withHeirs } from "../queries/bases/heirs";
import { enforcesAbstract } from "../queries/traits/abstractMethods";
import { isSettled } from "./proof/settled";
import { linesOf, type Sources } from "./sourceLines";
import { subjects, type Subject } from "./subjects";

/** The ancestors of every class that is, or may be, an ABC. */
function partsOfAbcs(classes: ClassMap): Set<ClassId> {
  const abcs = [...classes.values()].filter(
    (info) => !isCertain(info) || enforcesAbstract(classes, info),
  );
  const parts = new Set<ClassId>();
  for (const { depthFirst } of abcs) for (const id of depthFirst) parts.add(id);
  return parts;
}

/** Only for a class without bases, whose subclasses have no metaclass that `ABCMeta` could clash with. */
function inheritFromAbc(classes: ClassMap, sources: Sources, info: Subject, mark: Span): Fix[] {
  const { file, nameSpan } = info.source;
  const clashes = withHeirs(classes, info).some(
    ({ mro, metaclass }) => mro?.includes(info.id) && metaclass !== TYPE_ID,
  );
  if (clashes || linesOf(sources, file, nameSpan.line)[nameSpan.endColumn - 1] !== ":") return [];
  const insert = (line: number, column: number, text: string): TextEdit => ({
    file,
    line,
    column,
    endLine: line,
    endColumn: column,
    text,
  });
  const withBase = (base: string, ...imports: TextEdit[]): Fix[] => [
    {
      title: `Make ${info.name} inherit from ${base}`,
      edits: [...imports, insert(nameSpan.line, nameSpan.endColumn, `(${base})`)],
    },
  ];
  if (linesOf(sources, file, mark.line).includes("@abc.")) return withBase("abc.ABC");
  const above = linesOf(sources, file, 1, nameSpan.line).split("\n");
  const index = above.findIndex((line) => /^from abc import \w/.test(line));
  if (index < 0) return [];
  const isImported = above.some((line) => /^from abc import [^#]*\bABC\b(?! as)/.test(line));
  return isImported
    ? withBase("ABC")
    : withBase("ABC", insert(index + 1, "from abc import ".length + 1, "ABC, "));
}

function warningOn({ classes, facts }: Analysis, sources: Sources, info: Subject): Diagnostic[] {
  const marked = info.attributes.filter(({ abstract }) => abstract);
  const [first] = marked;
  const span = first && (facts.bodies.get(info.id)?.abstractMarks.get(first.name) ?? first.span);
  // Another metaclass may do the enforcing in its own way.
  const isPlain = info.metaclass === TYPE_ID || info.classic;
  if (!span || !isPlain || !isSettled(classes, info, first.name)) return [];
  const names = listed(marked.map(({ name, writtenName }) => writtenName ?? name));
  return [
    {
      code: "abstract-not-enforced",
      severity: "warning",
      message:
        `@abstractmethod has no effect in ${info.label}, which does not inherit from ABC: ` +
        `${info.label} and its subclasses can be instantiated without implementing ${names}.`,
      classId: info.id,
      attribute: first.name,
      fixes: inheritFromAbc(classes, sources, info, span),
      file: info.source.file,
      ...span,
    },
  ];
}

/** One warning for each class, at its first `@abstractmethod`. */
export function abstractNotEnforced(analysis: Analysis, sources: Sources): Diagnostic[] {
  const marked = subjects(analysis.classes).filter(({ attributes }) =>
    attributes.some(({ abstract }) => abstract),
  );
  if (marked.length === 0) return [];
  const exempt = partsOfAbcs(analysis.classes);
  return marked.flatMap((info) => (exempt.has(info.id) ? [] : warningOn(analysis, sources, info)));
}
