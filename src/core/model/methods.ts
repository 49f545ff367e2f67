import type { Affixes } from "./classes";
import type { MethodDoubt, SlipCause } from "./doubts/methods";
import type { Fallback } from "./fallback";
import type { Span } from "./source";

/** A call in a method's body that stays on the same instance or class. */
export interface MethodCall {
  /** `super().name()`, `Parent.name(self)` or `self.name()`. */
  via: "super" | "named" | "self";
  /** The runtime name. */
  name: string;
  /** The id of the named parent, or of the `C` in `super(C, self)` if that is another class. */
  class?: string;
  /** `super(type(self), self)`, or a class that could not be resolved. */
  from?: "runtime" | "unknown";
  /** Some path through the method returns without making it, or makes it many times. */
  conditional?: true;
  /** It stands in a `try` or a `with`, which may catch what it raises. */
  guarded?: true;
  /** For a call on `self`: it stands in a branch, and not merely in a loop. */
  inBranch?: true;
  /** `Parent.name()` with no `self`, as for a class method or a static one. */
  unbound?: true;
  /** For each choice above it, its branch. Calls on different branches exclude each other. */
  branches?: Readonly<Record<number, number>>;
  /** Of `super(type(self), self)`. */
  superSpan?: Span;
  /** In the file of the method's class. */
  span?: Span;
  args?: CallArguments;
  /** Places it among the method's `uses`. */
  turn?: number;
}

/** Another way than a call in which a method may run code of its instance. */
export type MethodUse = { turn: number; conditional?: boolean } & (
  | { how: "read" | "write"; name: string }
  /** Syntax or a built-in that calls the first of these that the class has. */
  | { how: "special"; names: readonly string[] }
  /** It hands `self` to this function, whose name is empty if it has none. */
  | { how: "share"; callee: string }
  | ({ how: "compute" } & ComputedName)
);

/** The name in `getattr(self, name)`. Its prefix and suffix stand around the part that varies. */
export interface ComputedName extends Affixes {
  /** The expression of that part. */
  text: string;
  /** What a test or a loop limits it to: some texts, or the items of an attribute of `self`. */
  among?: string[] | string;
}

/** The arguments after `self`. */
export interface CallArguments {
  positional: number;
  keywords: string[];
  /** What a `*` or `**` passes on: the method's own, unchanged, or something unknown. */
  rest?: "own" | "unknown";
  restKeywords?: "own" | "unknown";
}

export type ParameterKind = "positionalOnly" | "positional" | "rest" | "keywordOnly" | "keywords";

export interface MethodParameter {
  name: string;
  kind: ParameterKind;
  hasDefault: boolean;
}

/** A call of a parent that cannot work as it is written. */
export interface Slip {
  span: Span;
  cause: SlipCause;
}

/** What a method does, as far as inheritance is concerned. */
export interface MethodFacts {
  /** In the order of evaluation. */
  calls: MethodCall[];
  /** In the order of evaluation. */
  uses?: MethodUse[];
  /** The runtime names that it sets on `self`. */
  sets: string[];
  /** Those of `sets` that some path through it does not set. */
  setsSometimes?: string[];
  /** It sets attributes on `self` by names that it computes. */
  setsComputed?: Affixes;
  /** For a getter: the exception that it always raises, or else an `AttributeError` that it may. */
  raises?: { type: string; isSure: boolean };
  /** For `__getattr__`: what it does with a name. */
  fallback?: Fallback;
  /** With `self`. Absent if they are not known. */
  parameters?: MethodParameter[];
  /** From `def` to the end of the body, in the file of its class. */
  span?: Span;
  /** The runtime names that it reads from `self`. Absent for a library's methods. */
  reads?: string[];
  /** Why it may make more calls than these. */
  doubt?: MethodDoubt;
  /** Only for methods in the file of their class. */
  slips?: Slip[];
  /** A decorator that stands between it and its callers. */
  wrappedBy?: string;
  /** It hands `self` to other code, which may set attributes on it. */
  sharesSelf?: true;
  /** It stands under `@override`. */
  marksOverride?: true;
  alwaysRaises?: true;
  /** For a compiled `__init__`: the instance is of no use until it has run. */
  isRequired?: true;
  /** Its body only passes, raises or returns a constant. */
  isStub?: true;
}
