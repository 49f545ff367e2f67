import type { Analysis } from "../../src/core/model/analysis";
import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../src/core/model/classes";
import { sourceClasses } from "./analyze";
import { runPython } from "./python";

/** What one class statement did. Classes are given by name, and methods in sorted order. */
export type ClassOutcome = { line: number; name: string } & (
  { error: string } | { mro: string[]; depthFirst: string[]; metaclass: string; methods: string[] }
);

export const METHOD_KINDS = new Set(["method", "classmethod", "staticmethod"]);

/** What CPython does. It carries on past a top-level class statement that fails. */
export function cpythonOutcomes(source: string): Promise<ClassOutcome[]> {
  return runPython("import oracle\noracle.run_classes(source)", { source });
}

/** What the analysis says that CPython does, in the same shape. */
export function predictedOutcomes(analysis: Analysis): ClassOutcome[] {
  // A class that a call made has no name of its own in the source, and no statement to report.
  const isStatement = ({ source }: ClassInfo): boolean =>
    source?.nameSpan.column !== source?.span.column;
  return sourceClasses(analysis)
    .filter(isStatement)
    .map((info) => outcome(analysis.classes, info));
}

function outcome(classes: ClassMap, info: ClassInfo): ClassOutcome {
  const nameOf = (id: ClassId): string => classOf(classes, id).name;
  const statement = { line: info.source?.span.line ?? 0, name: info.name };
  if (info.error) return { ...statement, error: info.error.message };
  const methods = info.attributes.filter(
    ({ kind, generatedBy }) => METHOD_KINDS.has(kind) && !generatedBy,
  );
  return {
    ...statement,
    mro: (info.mro ?? []).map(nameOf),
    depthFirst: info.depthFirst.map(nameOf),
    metaclass: nameOf(info.metaclass),
    methods: methods.map(({ name }) => name).sort(),
  };
}
