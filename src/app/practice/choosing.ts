import type { Spotlight } from "../../core/model/spotlight";
import type { Posed } from "../../core/queries/practice/types";

/** Choosing something again takes it back, unless it may come twice. */
export function choosing(
  { form, mayRepeat }: Posed,
  given: readonly string[],
  id: string,
): string[] {
  if (given.includes(id) && !mayRepeat) return given.filter((other) => other !== id);
  return form === "one" ? [id] : [...given, id];
}

export function labelsOf({ choices }: Posed, given: readonly string[]): string[] {
  return given.map((id) => choices.find((choice) => choice.id === id)?.label ?? id);
}

/** The answer so far, on the cards. */
export function spotlightOf({ form, choices }: Posed, given: readonly string[]): Spotlight {
  const marks = given.flatMap((id, index): Spotlight["marks"] => {
    const classId = choices.find((choice) => choice.id === id)?.classId;
    const label = form === "sequence" ? `${index + 1}` : "chosen";
    return classId === undefined ? [] : [{ id: classId, tone: "active", label }];
  });
  return { marks, arrows: [] };
}
