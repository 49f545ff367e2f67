export const PRACTICE_FRAGMENT = "#practice";

export interface PracticeAddress {
  /** The code of a teacher's quiz. Null for generated questions. */
  quiz: string | null;
  isEmbedded: boolean;
}

export function practiceIn(fragment: string): PracticeAddress | null {
  const parts = new URLSearchParams(fragment.slice(1));
  const quiz = parts.get("quiz");
  return quiz !== null || parts.has("practice") ? { quiz, isEmbedded: parts.has("embed") } : null;
}
