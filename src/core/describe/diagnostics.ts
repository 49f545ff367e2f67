import {
  errorText,
  type Assumption,
  type Creation,
  type Failure,
  type PyClass,
} from "../evaluator/heap/values";
import type { Diagnostic, Fix } from "../model/diagnostics";
import { describeDoubt } from "../model/doubts";
import { withRemedy } from "../model/doubts/remedies";
import type { PythonVersion } from "../model/source";
import { docstringOf, placeOf } from "../syntax/sourceText";
import type { ParsedFile, SourceUnit } from "../syntax/tree";
import { spanOf } from "../syntax/walk";

export function syntaxDiagnostics(
  file: string,
  parsed: ParsedFile,
  python: PythonVersion,
): Diagnostic[] {
  return parsed.problems
    .filter(({ validInPython2 }) => python === 3 || !validInPython2)
    .map((problem) => ({
      code: "syntax",
      severity: "error",
      message: problem.message,
      file,
      ...spanOf(parsed, problem),
    }));
}

type Labeller = (cls: PyClass) => string;

function failureMessage(cls: PyClass, { kind, error, culprits }: Failure, label: Labeller): string {
  const message = errorText(error);
  const [first, second] = culprits;
  const lead = `${label(cls)} cannot be created`;
  if (kind === "base-failed" && first)
    return `${lead}, because ${label(first)} was not. ${message}`;
  const isPair = first && second && (kind === "metaclass-conflict" || kind === "layout-conflict");
  return isPair
    ? `${lead}: ${label(first)} and ${label(second)} clash. ${message}`
    : `${lead}. ${message}`;
}

/** Goes after the docstring and the `__future__` imports, which have to come first. */
function addImport(source: SourceUnit, { statement }: Assumption): Fix {
  const { body } = source.parsed;
  const last = body.findLast(
    (node, index) =>
      (node.kind === "from" && node.module === "__future__") || (index === 0 && docstringOf(body)),
  );
  const line = last ? spanOf(source.parsed, last).endLine + 1 : 1;
  const at = { file: source.path, line, column: 1, endLine: line, endColumn: 1 };
  return { title: `Add "${statement}"`, edits: [{ ...at, text: `${statement}\n` }] };
}

function unknownBases(cls: PyClass, creation: Creation, classId: string): Diagnostic[] {
  const { scope, written, assumptions, statement, range } = creation;
  const note = { code: "unknown-base", severity: "info", classId } as const;
  const lead = `The order of ${cls.name} is not certain.`;
  const assumed = assumptions.map((assumption) => ({
    ...note,
    ...placeOf(scope.source, statement?.nameRange ?? range),
    message: `${lead} ${describeDoubt({ kind: "assumed-import", subject: assumption.name, statement: assumption.statement })}`,
    fixes: [addImport(scope.source, assumption)],
  }));
  const unresolved = written.flatMap(({ argument, doubts }) =>
    doubts.map((doubt) => ({
      ...note,
      ...placeOf(scope.source, argument.value),
      message: withRemedy(`${lead} ${describeDoubt(doubt)}`, doubt),
    })),
  );
  return [...assumed, ...unresolved];
}

export function classDiagnostics(
  cls: PyClass,
  classId: string,
  labeller: (among: PyClass[]) => Labeller,
): Diagnostic[] {
  const { creation, failure } = cls;
  if (!creation) return [];
  if (!failure) return unknownBases(cls, creation, classId);
  return [
    {
      code: failure.kind,
      severity: "error",
      message: failureMessage(cls, failure, labeller([cls, ...failure.culprits])),
      classId,
      ...placeOf(creation.scope.source, creation.statement?.nameRange ?? creation.range),
    },
  ];
}
