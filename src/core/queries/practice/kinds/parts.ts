import { classOf, OBJECT_ID, type ClassId, type ClassMap } from "../../../model/classes";
import { describeDoubts, type Doubt } from "../../../model/doubts";
import type { Choice, Posed, Reveal } from "../types";

export interface Diagnosis {
  diagnosis: string;
  /** Where this mistake is best seen, if not where the answer is. */
  reveal?: Reveal;
}

export interface Exercise {
  posed: Posed;
  answer: string[];
  sentence: string;
  reveal: Reveal;
  /** For a wrong answer that holds at least one of the choices. */
  diagnose: (given: readonly string[]) => Diagnosis;
}

/** The id of the choice "none", which no class and no attribute can have. */
export const NONE = "(none)";

export function notCertain(doubts: readonly Doubt[]): string {
  return `The answer is not certain. ${describeDoubts(doubts.slice(0, 1))}`;
}

export function withoutObject(ids: readonly ClassId[] | null): ClassId[] {
  return (ids ?? []).filter((id) => id !== OBJECT_ID);
}

/** The alphabet gives nothing away. */
export function alphabetical(choices: readonly Choice[]): Choice[] {
  return choices.toSorted((a, b) => a.label.localeCompare(b.label, "en"));
}

export function classChoices(classes: ClassMap, ids: readonly ClassId[]): Choice[] {
  return alphabetical(ids.map((id) => ({ id, label: classOf(classes, id).label, classId: id })));
}

export function labels(classes: ClassMap, ids: readonly ClassId[]): string {
  return ids.map((id) => classOf(classes, id).label).join(", ");
}

export function isSameSequence(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((id, index) => id === b[index]);
}

/** The first position at which they differ, which may be the end of one. */
export function partingOf(given: readonly string[], answer: readonly string[]): number {
  const position = answer.findIndex((id, index) => id !== given[index]);
  return position < 0 ? answer.length : position;
}
