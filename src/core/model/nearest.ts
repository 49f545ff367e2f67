import { closest } from "fastest-levenshtein";

/** The known word that a mistyped one most likely stands for. */
export function nearestOf(typed: string, known: readonly string[]): string {
  return known.find((word) => word.startsWith(typed)) ?? closest(typed, known);
}
