import { OBJECT_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import { withHeirs } from "../bases/heirs";
import { rootOf } from "./imports";

/** How a base would be written, and the module to import for that, if any. */
export interface BaseChoice {
  base: string;
  module?: string;
  /** Where the class is. */
  detail: string;
}

function choiceOf(other: ClassInfo, info: ClassInfo, bound: ReadonlySet<string>): BaseChoice {
  const { qualname: base, module, qualifier } = other;
  const isBound = bound.has(rootOf(base));
  const isAtHand = module === info.module || (module === "builtins" && !isBound);
  if (isAtHand || (isBound && qualifier === undefined)) return { base, detail: module };
  // The short name may stand for a namesake.
  return { base: isBound ? `${module}.${base}` : base, module, detail: module };
}

/** `bound` has the names that the class's module has bound above it. */
export function baseChoices(
  classes: ClassMap,
  info: ClassInfo,
  bound: ReadonlySet<string>,
): BaseChoice[] {
  const excluded = new Set([OBJECT_ID, ...withHeirs(classes, info).map(({ id }) => id)]);
  return [...classes.values()]
    .filter(({ id, origin, mro }) => mro && origin !== "unknown" && !excluded.has(id))
    .filter(({ qualname }) => !qualname.includes("<locals>"))
    .map((other) => choiceOf(other, info, bound));
}

/** For a class that the code does not mention yet, such as `dict` or `abc.ABC`. */
export function typedChoice(typed: string, bound: ReadonlySet<string>): BaseChoice | null {
  const base = typed.trim();
  if (!/^[\p{ID_Start}_]\p{ID_Continue}*(\.[\p{ID_Start}_]\p{ID_Continue}*)*$/u.test(base))
    return null;
  if (!base.includes(".") || bound.has(rootOf(base))) return { base, detail: "as typed" };
  const module = base.slice(0, base.lastIndexOf("."));
  return { base, module, detail: `with import ${module}` };
}
