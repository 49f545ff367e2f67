import type { LineKind } from "../figure/looks";
import type { OutlineLine } from "./outline";

/** Both readers draw the left end above the right one, so a base or a class comes first. */
const ARROWS: Record<LineKind, (from: string, to: string) => string> = {
  base: (from, to) => `${to} <|-- ${from}`,
  virtual: (from, to) => `${to} <|.. ${from}`,
  metaclass: (from, to) => `${to} <.. ${from}`,
  instance: (from, to) => `${to} <.. ${from}`,
  has: (from, to) => `${from} *-- ${to}`,
  delegates: (from, to) => `${from} ..> ${to}`,
  holds: (from, to) => `${from} --> ${to}`,
};

/** A relation as Mermaid and PlantUML both write it. */
export function umlArrow(
  { kind, from, to, label }: OutlineLine,
  escape: (text: string) => string,
): string {
  return ARROWS[kind](from, to) + (label ? ` : ${escape(label)}` : "");
}
