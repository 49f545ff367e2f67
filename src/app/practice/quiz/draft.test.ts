import { afterEach, expect, test, vi } from "vitest";
import { EMPTY_QUIZ, loadDraft, saveDraft } from "./draft";
import type { Quiz } from "./quiz";

const QUIZ: Quiz = {
  title: "Week 3",
  questions: [{ kind: "order", code: "class A: pass\n", classId: "main.A", note: "First" }],
};

afterEach(() => vi.unstubAllGlobals());

test("a draft comes back, and a damaged one is an empty quiz", () => {
  let stored = "";
  vi.stubGlobal("localStorage", {
    getItem: () => stored,
    setItem: (_key: string, value: string) => (stored = value),
  });
  expect(saveDraft(QUIZ)).toBe(true);
  expect(loadDraft()).toEqual(QUIZ);
  stored = stored.replace("order", "essay");
  expect(loadDraft()).toEqual(EMPTY_QUIZ);
});

test("a draft that the browser refuses lasts for the visit", () => {
  vi.stubGlobal("localStorage", {
    setItem: () => {
      throw new Error("The quota is exceeded.");
    },
  });
  expect(saveDraft(QUIZ)).toBe(false);
  expect(loadDraft()).toEqual(QUIZ);
});
