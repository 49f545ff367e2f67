import { tooMany } from "../../../core/model/limits";
import { fields, list, oneOf, text, type Fields } from "../../../core/model/untrusted";
import { QUESTION_KINDS, type Question } from "../../../core/queries/practice/types";

export const MOST_QUESTIONS = 50;
export const LONGEST_TITLE = 100;
export const LONGEST_NOTE = 300;
/** In characters. A student has to read all of it. */
export const LONGEST_CODE = 50_000;

/** A teacher's questions, in the order in which they are put. */
export interface Quiz {
  title: string;
  questions: Question[];
}

function readQuestion(question: Fields): Question {
  const kind = oneOf(question.kind, QUESTION_KINDS);
  const code = text(question.code, Infinity);
  if (code.length > LONGEST_CODE) throw tooMany("A question’s code", LONGEST_CODE, "characters");
  return {
    kind,
    code,
    classId: text(question.classId),
    ...(kind !== "order" && kind !== "accepts" && { name: text(question.name) }),
    ...(question.note !== undefined && { note: text(question.note, LONGEST_NOTE) }),
  };
}

/** Throws if it makes no sense, and a `LimitError` if it is too large. */
export function readQuiz(quiz: Fields): Quiz {
  const questions = list(quiz.questions);
  if (questions.length > MOST_QUESTIONS) throw tooMany("The quiz", MOST_QUESTIONS, "questions");
  return {
    title: text(quiz.title, LONGEST_TITLE),
    questions: questions.map(fields).map(readQuestion),
  };
}
