import { check } from "../../../core/model/untrusted";
import { pack, unpack } from "../../sharing/packing";
import { readQuiz, type Quiz } from "./quiz";

const VERSION = 1;

export function quizUrl(address: string, code: string, isEmbedded: boolean): string {
  return `${address}#${isEmbedded ? "embed&" : ""}quiz=${code}`;
}

/** Throws a `LimitError` if the quiz is too large. */
export function encodeQuiz({ title, questions }: Quiz): Promise<string> {
  return pack(VERSION, { title, questions });
}

/** The title may be empty. There is at least one question. */
export function decodeQuiz(code: string): Promise<{ quiz: Quiz } | { fault: string }> {
  return unpack(code, VERSION, (record) => {
    const quiz = readQuiz(record);
    check(quiz.questions.length > 0, "it holds no question");
    return { quiz };
  });
}
