import type { Affixes } from "./classes";

/** A read of the asked name, with a prefix and a suffix, from a part. A null part is `self`. */
export interface Forward extends Affixes {
  /** The runtime name of an attribute of `self`. */
  part: string | null;
}

export type NameTest =
  | { kind: "is" | "startswith" | "endswith"; texts: string[] }
  | { kind: "has"; forward: Forward }
  | { kind: "not"; test: NameTest }
  | { kind: "and" | "or"; tests: NameTest[] }
  | { kind: "unknown" };

/** What a `__getattr__` does with a name, as a tree of decisions. */
export type Fallback =
  | { kind: "if"; test: NameTest; ifTrue: Fallback; ifFalse: Fallback }
  | { kind: "forward"; forward: Forward }
  | { kind: "raise"; type: string }
  | { kind: "other" };
