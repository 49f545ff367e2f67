import type { Parameter } from "../../syntax/tree";
import type { Arguments, PyFunction } from "../heap/values";
import { parametersOf } from "../importing/reliance";

/** `default` is truthy if it has one. */
export type Formal = Pick<Parameter, "name" | "kind"> & { default?: unknown };

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function missing(parameters: readonly Formal[], kind: string): string | null {
  const names = parameters.map(({ name }) => `'${name}'`);
  if (names.length === 0) return null;
  const list = new Intl.ListFormat("en").format(names);
  return `missing ${plural(names.length, `required ${kind} argument`)}: ${list}`;
}

function mismatch(parameters: readonly Formal[], args: Arguments): string | null {
  const has = (kind: Parameter["kind"]): boolean => parameters.some((one) => one.kind === kind);
  const ordered = parameters.filter(({ kind }) => kind.startsWith("positional"));
  const keywordOnly = parameters.filter(({ kind }) => kind === "keywordOnly");
  const given = args.positional.length;
  for (const key of args.keywords.keys()) {
    const index = ordered.findIndex(({ name, kind }) => name === key && kind === "positional");
    if (index >= 0 && index < given) return `got multiple values for argument '${key}'`;
    const isTaken = index >= 0 || has("keywords") || keywordOnly.some(({ name }) => name === key);
    if (!isTaken) return `got an unexpected keyword argument '${key}'`;
  }
  if (given > ordered.length && !has("rest")) {
    const least = ordered.filter((one) => !one.default).length;
    const takes =
      least === ordered.length
        ? plural(least, "positional argument")
        : `from ${least} to ${ordered.length} positional arguments`;
    return `takes ${takes} but ${given} ${given === 1 ? "was" : "were"} given`;
  }
  const isLeftOut = (one: Formal): boolean => !one.default && !args.keywords.has(one.name);
  return (
    missing(ordered.slice(given).filter(isLeftOut), "positional") ??
    missing(keywordOnly.filter(isLeftOut), "keyword-only")
  );
}

/** CPython's error for a call whose arguments do not fit. */
export function argumentsError(
  qualname: string,
  parameters: readonly Formal[],
  args: Arguments,
): string | null {
  const problem = args.morePositional || args.moreKeywords ? null : mismatch(parameters, args);
  return problem && `${qualname}() ${problem}`;
}

export function arityError({ node, scope }: PyFunction, args: Arguments): string | null {
  const name = node.kind === "def" ? node.name : "<lambda>";
  return argumentsError(scope.prefix + name, parametersOf(node), args);
}
