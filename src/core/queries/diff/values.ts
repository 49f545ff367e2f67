import type { Attribute } from "../../model/classes";
import type { Sides } from "./types";

export function isSameValue({ before, after }: Sides<Attribute>): boolean {
  return (
    before.kind === after.kind &&
    before.signature === after.signature &&
    before.value === after.value
  );
}

/** What each side holds, in words that differ where they can. */
export function valueTexts({ before, after }: Sides<Attribute>): Sides<string> {
  const textOf = ({ kind, signature, value }: Attribute): string => {
    const text = signature ?? value;
    if (text === undefined) return kind;
    return before.kind === after.kind || kind === "variable" ? text : `${kind} ${text}`;
  };
  return { before: textOf(before), after: textOf(after) };
}
