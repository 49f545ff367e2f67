import type { ClassInfo } from "../../model/classes";
import { linesOf } from "../sourceLines";
import type { ChainContext } from "./context";

// These go by the text, and only weigh a finding that is already proven.

const ASSIGNED = "\\s*=[^=]";

function access(name: string): string {
  return `\\.${name.replace(/\W/g, ".")}\\b`;
}

/** Whether the code reads the name from a new instance, or from the variable that it puts one in. */
export function isReadOutside(context: ChainContext, info: ClassInfo, name: string): boolean {
  const { sources } = context;
  const read = `${access(name)}(?!${ASSIGNED})`;
  return context.instantiationsOf(info).some(({ place }) => {
    const before = linesOf(sources, place.file, place.line).slice(0, place.column - 1);
    const after = linesOf(sources, place.file, place.endLine).slice(place.endColumn - 1);
    const variable = /([\w.]+)\s*(?::[^=]*)?=\s*$/.exec(before)?.[1];
    return variable
      ? new RegExp(`\\b${variable}${read}`).test(sources.get(place.file)?.text ?? "")
      : new RegExp(`^${read}`).test(after);
  });
}

/** Whether its own file, or one that makes an instance, sets the name on anything other than `self`. */
export function mayBeSetOutside(context: ChainContext, info: ClassInfo, name: string): boolean {
  const assignment = new RegExp(`(?<!\\bself)${access(name)}${ASSIGNED}`);
  const files = new Set(context.instantiationsOf(info).map(({ place }) => place.file));
  if (info.source) files.add(info.source.file);
  return [...files].some((file) => assignment.test(context.sources.get(file)?.text ?? ""));
}
