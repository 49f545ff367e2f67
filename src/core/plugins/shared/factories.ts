import { argument, type Native } from "../../evaluator/builtins/native";
import { BaseResolver } from "../../evaluator/classes/bases";
import { construct, winningMetaclass } from "../../evaluator/classes/construct";
import { classFromCall } from "../../evaluator/classes/metaclasses";
import { itemsOf } from "../../evaluator/heap/containers";
import { blankClass, markAltered } from "../../evaluator/heap/hierarchy";
import {
  positional,
  textOf,
  UNKNOWN,
  type Arguments,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import type { Alteration } from "../../model/classes";
import { generate } from "./generated";

/** The names in `"x y"`, `["x", "y"]`, `[("x", int)]` or `{"x": int}`. */
function namesIn(value: Value | undefined): string[] | null {
  const text = textOf(value);
  if (text !== null) return text.split(/[\s,]+/).filter(Boolean);
  const names = itemsOf(value)?.map((item) => textOf(item) ?? textOf(itemsOf(item)?.[0]));
  return names?.every((name) => name !== null) ? names : null;
}

interface Recipe {
  by: string;
  name: Value | undefined;
  names: Value | undefined;
  bases: PyClass[];
  fill: (cls: PyClass, names: string[]) => void;
}

/** A class that a call makes from a name and the names of its members. */
export function makeClass(
  vm: Machine,
  args: Arguments,
  { by, name, names, bases, fill }: Recipe,
): Value {
  const text = textOf(name);
  const metaclass = winningMetaclass(vm, null, bases);
  if (text === null || metaclass.kind !== "class") return UNKNOWN;
  const cls = classFromCall(vm, text, args);
  const known = namesIn(names);
  if (!known) markAltered(cls, { by, reach: "sets" });
  fill(cls, known ?? []);
  cls.failure = construct(vm, cls, metaclass, bases, positional());
  return cls.failure ? { kind: "failed", cls } : cls;
}

export function withFields(
  by: string,
  basesOf: (vm: Machine, args: Arguments) => Value[] | null,
  reach: Alteration["reach"] = "data",
): Native {
  return (vm, args) => {
    const bases = basesOf(vm, args);
    if (!bases?.every((base) => base.kind === "class")) return UNKNOWN;
    const fill = (cls: PyClass, names: string[]): void => {
      markAltered(cls, { by, reach });
      for (const name of names) generate(cls, by, { [name]: { kind: "field" } });
    };
    const [name, names] = [argument(args, 0, "cls_name"), argument(args, 1, "fields")];
    return makeClass(vm, args, { by, name, names, bases, fill });
  };
}

export function resolveBases(
  vm: Machine,
  args: Arguments,
  written: Value | undefined,
): PyClass[] | null {
  const values = written ? itemsOf(written) : [];
  if (!values || !args.call) return null;
  const scratch = blankClass("", "", "source");
  const resolver = new BaseResolver(vm, scratch, args.call.scope);
  resolver.resolve([], values);
  return resolver.failure || resolver.isGuess ? null : resolver.bases;
}
