import { useEffect, useState } from "react";
import { fields } from "../../../core/model/untrusted";
import { readQuiz, type Quiz } from "./quiz";

/** The version is in the key, so that no release writes over the draft of a later one. */
const KEY = "mroscope.quiz.1";
export const EMPTY_QUIZ: Quiz = { title: "", questions: [] };

/** A draft that the browser would not store lasts until the page is closed. */
let unsaved: Quiz | null = null;

export function loadDraft(): Quiz {
  try {
    return unsaved ?? readQuiz(fields(JSON.parse(localStorage.getItem(KEY) ?? "null")));
  } catch {
    return EMPTY_QUIZ;
  }
}

/** Tells whether the browser has stored it. */
export function saveDraft(quiz: Quiz): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(quiz));
    unsaved = null;
  } catch {
    unsaved = quiz;
  }
  return unsaved === null;
}

/** The quiz that is being put together. All tabs work on the same one. */
export function useDraft(): { quiz: Quiz; isSaved: boolean; change: (quiz: Quiz) => void } {
  const [draft, setDraft] = useState(() => ({ quiz: loadDraft(), isSaved: unsaved === null }));
  useEffect(() => {
    const follow = ({ key }: StorageEvent): void => {
      if (key === KEY) setDraft(({ isSaved }) => ({ quiz: loadDraft(), isSaved }));
    };
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);
  return { ...draft, change: (quiz) => setDraft({ quiz, isSaved: saveDraft(quiz) }) };
}
