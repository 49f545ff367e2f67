import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import type { Arguments, PyClass, Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { isNone } from "../shared/declarations";

/** One of the decorators, which differ only in their defaults. */
export interface Flavour {
  by: string;
  /** The options that are on unless they are given. */
  defaults: readonly string[];
  /** It is `define`, or made from it. */
  isModern: boolean;
}

export function isGiven(value: Value | undefined): value is Value {
  return value !== undefined && !isNone(value);
}

export function both(a: Truth, b: Truth): Truth {
  return a === false || b === false ? false : a && b;
}

export function not(truth: Truth): Truth {
  return truth === null ? null : !truth;
}

export function some(truths: readonly Truth[]): Truth {
  return truths.includes(true) || (truths.includes(null) ? null : false);
}

/** What a decorator was told about a class. */
export class Options {
  constructor(
    private readonly vm: Machine,
    private readonly cls: PyClass,
    readonly flavour: Flavour,
    private readonly args: Arguments | undefined,
  ) {}

  value(name: string): Value | undefined {
    const value = this.args?.keywords.get(name);
    return isGiven(value) ? value : undefined;
  }

  /** The first of them that is given. */
  given(...names: string[]): Truth | undefined {
    const value = names.map((name) => this.value(name)).find(Boolean);
    if (value) return truthOf(this.vm, value);
    return this.args?.moreKeywords ? null : undefined;
  }

  isOn(name: string): Truth {
    const given = this.given(name);
    return given === undefined ? this.flavour.defaults.includes(name) : given;
  }

  /** Whether attrs steps back because the class wrote one of these methods. */
  detects(...names: string[]): Truth {
    const written = names.map((name) => this.cls.members.get(name));
    const truths = written.map((one) => (one?.maybe ? null : one !== undefined));
    return both(this.isOn("auto_detect"), some(truths));
  }

  /** Whether attrs writes a group of methods. */
  writes(given: Truth | undefined, methods: readonly string[], otherwise: Truth = true): Truth {
    return given === undefined ? both(otherwise, not(this.detects(...methods))) : given;
  }
}
