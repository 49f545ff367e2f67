import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import {
  literal,
  numberOf,
  positional,
  textOf,
  type Arguments,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { keepsArguments, onKept } from "../shared/instances";
import { expand, matchesIn } from "./patterns";

/** The arguments, if there are just so many and all are given by position. */
function exactly(count: number, args: Arguments): Value[] {
  const isPlain = args.keywords.size === 0 && !args.morePositional && !args.moreKeywords;
  return isPlain && args.positional.length === count ? args.positional : [];
}

/** A match keeps its groups as its arguments. */
function matchObject(vm: Machine, match: RegExpExecArray): Value {
  const groups = Array.from(match, (text: string | undefined) => literal(text ?? null));
  const cls = vm.classes.recorded("re:Match");
  return { kind: "instance", cls, state: null, args: positional(...groups) };
}

/** Names are often computed by a substitution, as from CamelCase to snake_case. */
function substitute(
  vm: Machine,
  [pattern, replacement, subject]: readonly (Value | undefined)[],
): Value | undefined {
  const [source, template, text] = [textOf(pattern), textOf(replacement), textOf(subject)];
  if (source === null || text === null || !replacement) return undefined;
  const matches = matchesIn(source, text);
  if (!matches || (template === null && replacement.kind !== "function")) return undefined;
  let [result, end] = ["", 0];
  for (const match of matches) {
    const filled =
      template === null
        ? textOf(vm.call(replacement, positional(matchObject(vm, match))))
        : expand(template, match);
    if (filled === null) return undefined;
    result += text.slice(end, match.index) + filled;
    end = match.index + match[0].length;
  }
  return literal(result + text.slice(end));
}

const compile: Native = (vm, args) =>
  textOf(exactly(1, args)[0]) === null ? undefined : keepsArguments("re:Pattern")(vm, args);

export const RE_PLUGIN: Plugin = {
  functions: {
    "re.compile": compile,
    "re.sub": (vm, args) => substitute(vm, exactly(3, args)),
    "re.Pattern.sub": onKept((vm, made, args) =>
      substitute(vm, [made.positional[0], ...exactly(2, args)]),
    ),
    "re.Match.group": onKept(
      (_, { positional: groups }, { positional: [index = literal(0), more] }) =>
        more ? undefined : groups[numberOf(index) ?? -1],
    ),
  },
};
