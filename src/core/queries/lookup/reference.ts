import { classOf, TYPE_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { mangle } from "../../model/names";
import { ownerDoubts } from "./doubts";
import { findDefinition, unknownBefore, type Definition } from "./owners";
import { qualified } from "./results";
import { traceLookup } from "./trace";

/** `self.name`, `cls.name`, `super().name` or `super(Start, self).name` in a line of code. */
export interface Reference {
  via: "self" | "cls" | "super";
  start: string | null;
  name: string;
  column: number;
  endColumn: number;
}

export interface Resolution {
  name: string;
  definition: Definition | null;
  text: string;
  doubts: Doubt[];
}

const REFERENCE =
  /(?<![\p{XIDC}.])(?:(self|cls)|super\(\s*(?:([\p{XIDC}.]+)\s*,\s*\w+\s*)?\))\.(\p{XIDC}+)/gu;

export function referenceAt(line: string, column: number): Reference | null {
  for (const match of line.matchAll(REFERENCE)) {
    const [whole, receiver, start = null, name = ""] = match;
    const endColumn = match.index + whole.length + 1;
    if (column < endColumn - name.length || column > endColumn) continue;
    const via = receiver === "self" || receiver === "cls" ? receiver : "super";
    return { via, start, name, column: endColumn - name.length, endColumn };
  }
  return null;
}

/** What a reference in the body of `enclosing` finds, when `self` is an instance of `subject`. */
export function resolveReference(
  classes: ClassMap,
  subject: ClassInfo,
  enclosing: ClassInfo,
  reference: Reference,
): Resolution | null {
  const name = mangle(enclosing.name, reference.name);
  const order = subject.mro ?? [];
  if (reference.via !== "super") {
    // In a metaclass, `cls` is the instance.
    const on = reference.via === "cls" && !order.includes(TYPE_ID) ? "class" : "instance";
    const { result, doubts } = traceLookup(classes, subject.id, name, on);
    return { name, definition: result.definition, text: result.text, doubts };
  }
  const startName = reference.start?.split(".").at(-1) ?? enclosing.name;
  const start =
    startName === enclosing.name
      ? order.indexOf(enclosing.id)
      : order.findIndex((id) => classOf(classes, id).name === startName);
  if (start < 0 || subject.classic) return null;
  const definition = findDefinition(classes, order.slice(start + 1), name);
  const doubts = distinctDoubts([...subject.doubts, ...ownerDoubts(classes, subject, name)]);
  const known = definition
    ? qualified(definition)
    : `no ${doubts.length > 0 ? "known " : ""}${name}`;
  const [unknown] = unknownBefore(classes, order.slice(start + 1), name);
  const found = unknown ? `${unknown.label}, which is unknown and may win` : known;
  return {
    name,
    definition,
    text: `After ${startName} in the MRO, super() finds ${found}.`,
    doubts,
  };
}
