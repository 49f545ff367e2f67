import type { Analysis } from "../../model/analysis";
import { exerciseOf } from "./exercise";
import type { Posed, Question } from "./types";

/** The question as it is put, or a sentence on why it cannot be asked. */
export function pose(analysis: Analysis, question: Question): Posed | string {
  const exercise = exerciseOf(analysis, question);
  return typeof exercise === "string" ? exercise : exercise.posed;
}
