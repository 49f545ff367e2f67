import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { linkIn } from "../../sharing/link";
import { pack } from "../../sharing/packing";
import { decodeQuiz, encodeQuiz, quizUrl } from "./link";
import { LONGEST_CODE, LONGEST_NOTE, MOST_QUESTIONS } from "./quiz";

const QUESTION = { kind: "order", code: "class A: pass\n", classId: "main.A" } as const;
const QUIZ = { title: "Week 3", questions: [QUESTION] };
const changed = (change: object) => ({ ...QUIZ, questions: [{ ...QUESTION, ...change }] });

test("the sample of version 1 opens whole", async () => {
  const fragment = readFileSync("test/formats/quiz-1.txt", "utf8").trim();
  const code = expect.stringContaining("class Duck(Swimmer, Flyer):");
  expect(await decodeQuiz(fragment.replace("#quiz=", ""))).toEqual({
    quiz: {
      title: "Größe 🐾",
      questions: [
        { kind: "order", code, classId: "main.Duck", note: "Mind <b>Animal</b> & object." },
        { kind: "owner", code, classId: "main.Duck", name: "move" },
        { kind: "chain", code, classId: "main.Duck", name: "move" },
        { kind: "accepts", code, classId: "main.Duck" },
        { kind: "instance", code, classId: "main.Duck", name: "duck" },
      ],
    },
  });
});

test("any text comes back from a link", async () => {
  const property = fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => {
    const quiz = { title: text, questions: [{ ...QUESTION, code: text, note: text }] };
    expect(await decodeQuiz(await encodeQuiz(quiz))).toEqual({ quiz });
  });
  await fc.assert(property, { seed: 6 });
});

test("a link that is cut anywhere says so", async () => {
  const code = await encodeQuiz(QUIZ);
  for (let end = 0; end < code.length; end++) {
    expect(await decodeQuiz(code.slice(0, end))).toEqual({ fault: expect.stringMatching("cut") });
  }
});

test("a quiz is not taken for a link to code", async () => {
  const url = new URL(quizUrl("https://a.example/", await encodeQuiz(QUIZ), true));
  expect(url.hash).toMatch(/^#embed&quiz=1\./);
  expect(linkIn(url.hash)).toBeNull();
});

test("what a question does not need is dropped", async () => {
  expect(await decodeQuiz(await pack(1, changed({ name: 1, other: 2 })))).toEqual({ quiz: QUIZ });
});

test.each([
  ["newer release", 2, QUIZ],
  ["damaged", 1, { ...QUIZ, title: 7 }],
  ["damaged", 1, { ...QUIZ, questions: [] }],
  ["damaged", 1, { ...QUIZ, questions: [null] }],
  ["damaged", 1, changed({ kind: "essay" })],
  ["damaged", 1, changed({ kind: "owner" })],
  ["damaged", 1, changed({ classId: [] })],
  ["damaged", 1, changed({ note: "x".repeat(LONGEST_NOTE + 1) })],
  ["more than 50,000 characters", 1, changed({ code: "#".repeat(LONGEST_CODE + 1) })],
  ["more than 50 questions", 1, { ...QUIZ, questions: Array(MOST_QUESTIONS + 1).fill(QUESTION) }],
])("a link that cannot be opened says %s", async (cause, version, record) => {
  const result = await decodeQuiz(await pack(version, record));
  expect(result).toEqual({ fault: expect.stringContaining(cause) });
});
