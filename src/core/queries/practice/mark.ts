import type { Analysis } from "../../model/analysis";
import { exerciseOf } from "./exercise";
import { isSameSequence } from "./kinds/parts";
import type { Marking, Question } from "./types";

/** `given` holds the ids of choices. It throws for a question that cannot be posed. */
export function mark(analysis: Analysis, question: Question, given: readonly string[]): Marking {
  const exercise = exerciseOf(analysis, question);
  if (typeof exercise === "string") throw new Error(exercise);
  const { posed, answer, sentence, reveal } = exercise;
  const stranger = given.find((id) => !posed.choices.some((choice) => choice.id === id));
  if (stranger !== undefined) throw new Error(`The question has no choice ${stranger}.`);
  const isRight =
    posed.form === "some"
      ? isSameSequence([...new Set(given)].sort(), answer.toSorted())
      : isSameSequence(given, answer);
  const marking = { isRight, answer, sentence, reveal };
  return isRight || given.length === 0 ? marking : { ...marking, ...exercise.diagnose(given) };
}
