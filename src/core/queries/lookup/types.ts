import type { ClassId } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import type { Definition } from "./owners";

export type LookupTarget = "instance" | "class" | "operator";

export interface LookupStep {
  stage:
    | "mangling"
    | "operator"
    | "getattribute"
    | "data-descriptor"
    | "instance"
    | "mro"
    | "metaclass"
    | "getattr";
  /** "maybe": it answers only at some times, as an attribute does once a method has set it. */
  outcome: "found" | "maybe" | "missed" | "note";
  text: string;
  /** The classes that it looks in, in order. It ends at the owner of what it finds. */
  searched: ClassId[];
}

export type ResultKind =
  | "bound-method"
  | "class-bound-method"
  | "unbound-method"
  | "function"
  | "property-value"
  | "descriptor-value"
  | "descriptor-itself"
  | "slot-value"
  | "value"
  | "instance-value"
  | "getattr"
  | "operator-call"
  | "default"
  | "error"
  | "unknown";

export interface LookupResult {
  kind: ResultKind;
  text: string;
  /** What answers. For an instance's own attribute, where it is set. */
  definition: Definition | null;
  /** What comes back while the instance has no attribute of its own yet. */
  otherwise?: LookupResult;
}

export interface LookupTrace {
  /** The runtime name. */
  name: string;
  steps: LookupStep[];
  result: LookupResult;
  /** One sentence for each thing that could change the result. Empty means certain. */
  doubts: Doubt[];
}
