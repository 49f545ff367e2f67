import { parse } from "../../syntax/parse";
import type { ParsedFile } from "../../syntax/tree";
import { handOver } from "../evaluate/unfollowed";
import { addUnlisted } from "../heap/containers";
import { derivedFrom, isSourceClass, valuesBehind } from "../heap/provenance";
import {
  affixesOf,
  NONE,
  positional,
  textOf,
  UNKNOWN,
  type Arguments,
  type Dict,
  type Scope,
  type Value,
} from "../heap/values";
import { withBudget, type Machine } from "../machine";
import { argument, type Native, type Natives } from "./native";
import { globalsOf, localsOf } from "./scopeNames";

const DEEPEST_TEXT = 12;

interface Spaces {
  globals: Value;
  locals: Value;
}

function spacesOf(vm: Machine, args: Arguments, scope: Scope): Spaces {
  const [globals, locals] = [argument(args, 1, "globals"), argument(args, 2, "locals")].map(
    (given) => (given?.kind === "literal" ? undefined : given),
  );
  return {
    globals: globals ?? globalsOf(vm, scope),
    locals: locals ?? globals ?? localsOf(vm, scope),
  };
}

/** The text that is to be run, also after `compile`. */
function sourceOf(code: Value = UNKNOWN): Value {
  const isCompiled = code.kind === "instance" && code.cls.ref === "builtins:code";
  return isCompiled ? (argument(code.args, 0, "source") ?? UNKNOWN) : code;
}

/** A class statement has no place in any file to be shown at, so a text with one is not followed. */
function parsePlain(text: string | null): ParsedFile | null {
  if (text === null || /\bclass\s/.test(text)) return null;
  const parsed = parse(text);
  return parsed.problems.length === 0 ? parsed : null;
}

function scopeFor(caller: Scope, parsed: ParsedFile, globals: Dict, locals: Dict): Scope {
  // Names that the dict may have besides must not be taken for missing.
  const module = globals.module ?? {
    ...caller.module,
    names: globals.entries,
    openBecause: { kind: "defines-names" },
  };
  const outer: Scope = {
    kind: "function",
    names: globals.entries,
    parent: null,
    module,
    source: { path: "<string>", parsed, inProject: false },
    prefix: "",
    owner: null,
  };
  if (locals.entries === globals.entries) return outer;
  return { ...outer, kind: "class", names: locals.entries, parent: outer, asDict: locals };
}

/** The classes and objects that a text can reach by a name. A known text names only those that it mentions. */
function nameable(
  { state: { hasObjects } }: Machine,
  source: Value,
  spaces: readonly Value[],
): Value[] {
  const text = textOf(source);
  const words = text === null ? null : new Set(text.split(/\W+/));
  const values = spaces.flatMap((space) =>
    space.kind === "dict"
      ? [...space.entries].flatMap(([name, { value }]) => (words?.has(name) === false ? [] : value))
      : space,
  );
  return [...valuesBehind(values)].filter((one) =>
    one.kind === "instance" ? hasObjects && one.state : isSourceClass(one),
  );
}

function leaveDoubts(
  vm: Machine,
  args: Arguments,
  source: Value,
  { globals, locals }: Spaces,
): void {
  // A definition runs nothing of its body.
  const onlyDefines = /^\s*(def |lambda\b)/.test(affixesOf(source)?.prefix ?? "");
  const reached = onlyDefines ? [] : nameable(vm, source, [globals, locals]);
  handOver(vm, { ...positional(...reached), call: args.call });
}

/** `run` gives undefined for a text that is not of the form that it takes. */
function running(
  prepare: (text: string) => string,
  run: (vm: Machine, parsed: ParsedFile, scope: Scope) => Value | undefined,
  otherwise: (spaces: Spaces) => Value,
): Native {
  return (vm, args) => {
    if (!args.call) return handOver(vm, args);
    const source = sourceOf(args.positional[0]);
    const spaces = spacesOf(vm, args, args.call.scope);
    const { globals, locals } = spaces;
    const text = textOf(source);
    const parsed = vm.state.callDepth < DEEPEST_TEXT && parsePlain(text && prepare(text));
    if (parsed && globals.kind === "dict" && locals.kind === "dict") {
      const scope = scopeFor(args.call.scope, parsed, globals, locals);
      vm.state.callDepth++;
      const result = withBudget(vm, () => run(vm, parsed, scope));
      vm.state.callDepth--;
      if (result) return result;
    }
    leaveDoubts(vm, args, source, spaces);
    return otherwise(spaces);
  };
}

export const EXECUTION: Natives = {
  "builtins.exec": running(
    (text) => text,
    (vm, { body }, scope) => (vm.run(body, scope), NONE),
    ({ locals }) => {
      if (locals.kind === "dict") addUnlisted(locals, UNKNOWN, UNKNOWN);
      return NONE;
    },
  ),
  "builtins.eval": running(
    (text) => text.trim(),
    (vm, { body: [first, second] }, scope) =>
      first?.kind === "expression" && !second ? vm.evaluate(first.value, scope) : undefined,
    ({ globals, locals }) => derivedFrom([globals, locals]),
  ),
  "builtins.compile": (vm, args) => {
    vm.state.risks++;
    return { kind: "instance", cls: vm.classes.recorded("builtins:code"), state: null, args };
  },
};
