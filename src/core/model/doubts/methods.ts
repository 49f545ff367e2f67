import { word, type Wording } from "./wording";

/** A call of a parent that cannot work as it is written. `name` is the method that it means. */
export type SlipCause =
  | { kind: "no-self-parameter" }
  | { kind: "self-not-passed"; parent: string; name: string }
  | { kind: "super-not-called"; name: string }
  | { kind: "super-without-instance"; name: string }
  | { kind: "parent-not-called"; name: string };

/** Why a method may make other calls than those listed. */
export type MethodDoubt =
  | SlipCause
  | { kind: "super-not-followed" }
  | { kind: "super-unusable" }
  | { kind: "from-stub" }
  | { kind: "wraps-unknown" };

const PREDICATES: Wording<MethodDoubt> = {
  "no-self-parameter": () => "has no parameter for self, so calling it raises TypeError",
  "self-not-passed": ({ parent, name }) =>
    `calls ${parent}.${name}() without self, which raises TypeError`,
  "super-not-called": ({ name }) => `calls super.${name}, which fails: it needs super().${name}`,
  "super-without-instance": ({ name }) =>
    `gives super() a class but no instance, so it reaches no parent's ${name}`,
  "parent-not-called": ({ name }) =>
    `names super().${name} but does not call it: the parentheses are missing`,
  "super-not-followed": () => "uses super() in a way that cannot be followed",
  "super-unusable": () => "uses super() where it may have no instance",
  "from-stub": () => "is from a stub, which does not say what it calls",
  "wraps-unknown": () => "is a wrapper around something that is not known",
};

/** The end of a sentence about the method. */
export function describeMethodDoubt(doubt: MethodDoubt): string {
  return word(PREDICATES, doubt);
}
