import type { Analysis } from "../../model/analysis";
import { isCertain, TYPE_ID, type ClassId, type ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { enforcesAbstract } from "../abstractMethods";
import { listed, subjects, type Subject } from "./subjects";

/** The ancestors of every class that is, or may be, an ABC. */
function partsOfAbcs(classes: ClassMap): Set<ClassId> {
  const abcs = [...classes.values()].filter(
    (info) => !isCertain(info) || enforcesAbstract(classes, info),
  );
  return new Set(abcs.flatMap(({ depthFirst }) => depthFirst));
}

function warningOn({ facts }: Analysis, info: Subject): Diagnostic[] {
  const marked = info.attributes.filter(({ abstract }) => abstract);
  const [first] = marked;
  const span = first && (facts.bodies.get(info.id)?.abstractMarks.get(first.name) ?? first.span);
  // Another metaclass may do the enforcing in its own way.
  const isPlain = info.metaclass === TYPE_ID || info.classic;
  if (!span || !isPlain || info.altered?.reach === "anything") return [];
  const names = listed(marked.map(({ name, writtenName }) => writtenName ?? name));
  return [
    {
      code: "abstract-not-enforced",
      severity: "warning",
      message:
        `@abstractmethod has no effect in ${info.name}, which does not inherit from ABC: ` +
        `${info.name} and its subclasses can be instantiated without implementing ${names}.`,
      classId: info.id,
      attribute: first.name,
      file: info.source.file,
      ...span,
    },
  ];
}

/** One warning for each class, at its first `@abstractmethod`. */
export function abstractNotEnforced(analysis: Analysis): Diagnostic[] {
  const exempt = partsOfAbcs(analysis.classes);
  return subjects(analysis.classes).flatMap((info) =>
    exempt.has(info.id) ? [] : warningOn(analysis, info),
  );
}
