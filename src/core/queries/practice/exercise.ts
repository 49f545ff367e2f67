import type { Analysis } from "../../model/analysis";
import type { ClassInfo } from "../../model/classes";
import { acceptsExercise } from "./kinds/accepts";
import { chainExercise } from "./kinds/chain";
import { instanceExercise } from "./kinds/instance";
import { orderExercise } from "./kinds/order";
import { ownerExercise } from "./kinds/owner";
import type { Exercise } from "./kinds/parts";
import type { Question, QuestionKind } from "./types";

type Setter = (analysis: Analysis, info: ClassInfo, name?: string) => Exercise | string;

const SETTERS: Record<QuestionKind, Setter> = {
  order: orderExercise,
  owner: ownerExercise,
  chain: chainExercise,
  accepts: acceptsExercise,
  instance: instanceExercise,
};

/** A question with its answer, or a sentence on why it cannot be asked. */
export function exerciseOf(
  analysis: Analysis,
  { kind, classId, name }: Question,
): Exercise | string {
  const fault = analysis.diagnostics.find(({ code }) => code === "syntax");
  if (fault) return `The code is not valid Python. ${fault.message}`;
  const info = analysis.classes.get(classId);
  if (!info) return `The code has no class ${classId}.`;
  if (info.origin === "unknown") return `${info.label} was not found, so nothing is known of it.`;
  if (kind !== "accepts" && (info.error || !info.mro))
    return `Python rejects ${info.label}, so the only question is whether it is accepted.`;
  return SETTERS[kind](analysis, info, name);
}
