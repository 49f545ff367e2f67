import type { Doubt } from "../../model/doubts";
import type { Argument } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import { arityError } from "../evaluate/arity";
import type { Hooks } from "../extension/plugin";
import { itemsOf } from "../heap/containers";
import { findMember, typeOf } from "../heap/hierarchy";
import { optionsOf } from "../heap/paths";
import {
  positional,
  tuple,
  UNKNOWN,
  type Failure,
  type PyClass,
  type Scope,
  type Unknown,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";
import { metaclassConflict } from "./construct";
import { addDoubts, addOwnDoubt, typeError } from "./failures";

const LONGEST_LABEL = 40;

/** What CPython says when the type of a base is called as if it were a metaclass. */
const CALLED_AS_METACLASS: Record<string, string> = {
  function: "function() argument 'code' must be code, not str",
  module: "module() takes at most 2 arguments (3 given)",
  NoneType: "NoneType takes no arguments",
  int: "int expected at most 2 arguments, got 3",
  bool: "bool expected at most 1 argument, got 3",
  str: "str() argument 'encoding' must be str, not tuple",
  list: "list expected at most 1 argument, got 3",
  tuple: "tuple expected at most 1 argument, got 3",
  dict: "dict expected at most 1 argument, got 3",
  set: "set expected at most 1 argument, got 3",
};

export interface WrittenValue {
  argument: Argument;
  value: Value;
}

function entriesHook({ plugins }: Machine, value: Value): Hooks["mroEntries"] | undefined {
  if (value.kind === "instance") return plugins.ofClass("mroEntries", value.cls);
  const name = value.kind === "alias" ? value.maker : value.kind === "native" && value.name;
  return name ? plugins.named("mroEntries", name) : undefined;
}

function hasEntries(value: Value): boolean {
  if (value.kind === "instance") return findMember(value.cls.mro, "__mro_entries__") !== undefined;
  return (
    value.kind === "function" && Boolean(value.attributes?.has("__mro_entries__") || value.isOpen)
  );
}

/** Turns the written bases of one class statement into classes. */
export class BaseResolver {
  readonly bases: PyClass[] = [];
  failure: Failure | null = null;
  /** The bases are a guess, so a clash between them is no proof of an error. */
  isGuess = false;
  private readonly unknowns: Doubt[] = [];
  private readonly nonClasses: Value[] = [];

  constructor(
    private readonly vm: Machine,
    private readonly cls: PyClass,
    private readonly scope: Scope,
  ) {}

  resolve(written: readonly WrittenValue[], implicit: readonly Value[]): void {
    const values = [...written.map(({ value }) => value), ...implicit];
    this.cls.originalBases = values;
    for (const [index, value] of values.entries()) {
      const argument = written[index]?.argument;
      const known = this.unknowns.length;
      const classes = this.entries(value, index, values, argument ? this.label(argument) : "");
      this.bases.push(...classes);
      if (argument)
        this.cls.creation?.written.push({ argument, classes, doubts: this.unknowns.slice(known) });
    }
    const [first] = this.nonClasses;
    if (first) this.rejectNonClass(first, values.length);
  }

  label({ value }: Argument): string {
    const head = value.kind === "subscript" ? value.object : value;
    const text = this.scope.source.parsed.text.slice(value.start, value.end).replace(/\s+/g, " ");
    const short = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
    return dottedName(head) ?? short;
  }

  /** The one class that a base or a metaclass stands for. */
  classFor(value: Value, label: string): PyClass {
    if (value.kind === "class") return value;
    if (value.kind === "failed") {
      const error = { type: "NameError", message: `name '${label.split(".")[0]}' is not defined` };
      this.failure ??= { kind: "base-failed", error, culprits: [value.cls] };
      return value.cls;
    }
    if (value.kind === "either") return this.classFor(this.choose(value, label), label);
    return this.placeholder(value.kind === "unknown" ? value : UNKNOWN, label);
  }

  private choose(value: Value, label: string): Value {
    this.isGuess = true;
    addOwnDoubt(this.cls, { kind: "conditional-base", subject: label });
    return optionsOf(value).find(({ kind }) => kind === "class" || kind === "alias") ?? UNKNOWN;
  }

  private placeholder({ name, reason, error }: Unknown, label: string): PyClass {
    if (error) {
      const kind = error.type === "TypeError" ? "invalid-base" : "undefined-base";
      this.failure ??= { kind, error, culprits: [] };
    }
    // What a call returns could even be a base that disappears.
    this.isGuess ||= !name;

    const unknown = this.vm.classes.placeholder(name ?? label);
    const doubt: Doubt = {
      kind: "unknown-base",
      subject: unknown.name,
      reason: reason ?? { kind: "computed" },
    };
    this.unknowns.push(doubt);
    addDoubts(this.cls, doubt);
    return unknown;
  }

  /** `__mro_entries__`. */
  private entries(value: Value, index: number, all: Value[], label: string): PyClass[] {
    if (value.kind === "either") return this.entries(this.choose(value, label), index, all, label);
    const special = entriesHook(this.vm, value)?.(this.vm, { cls: this.cls, value, index, all });
    if (Array.isArray(special)) return special;
    if (!special && value.kind === "alias") return [value.origin];
    if (special) this.failure ??= special;
    else if (hasEntries(value)) {
      const method = this.vm.attribute(value, "__mro_entries__");
      const given = itemsOf(this.vm.call(method, positional(tuple(all)))) ?? [UNKNOWN];
      return given.map((entry) => this.classFor(entry, label));
    } else if (value.kind !== "class" && typeOf(this.vm, value)) this.nonClasses.push(value);
    return [this.classFor(value, label)];
  }

  private rejectNonClass(value: Value, count: number): void {
    const type = typeOf(this.vm, value);
    if (!type || this.vm.python === 2 || type.doubts.length > 0) return;
    if (count > this.nonClasses.length) {
      if (this.bases.some(({ origin }) => origin !== "unknown"))
        this.failure ??= metaclassConflict();
      return;
    }
    const message = count === 1 && this.calledAsMetaclass(value, type);
    if (message) this.failure ??= typeError("invalid-base", message);
  }

  private calledAsMetaclass(value: Value, type: PyClass): string | undefined {
    if (value.kind !== "instance") return CALLED_AS_METACLASS[type.name];
    const { object } = this.vm.classes;
    const init = findMember(type.mro, "__init__");
    if (!init || findMember(type.mro, "__new__")?.owner !== object) return undefined;
    if (init.owner === object) return `${type.name}() takes no arguments`;
    if (init.binding.value.kind !== "function") return undefined;
    const args = positional(value, UNKNOWN, UNKNOWN, UNKNOWN);
    return arityError(init.binding.value, args) ?? undefined;
  }
}
