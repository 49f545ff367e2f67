import type { ClassId } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import type { Relation } from "../../model/facts";
import type { ObjectState } from "../../model/objects";
import type { PythonVersion } from "../../model/source";
import type { Definition } from "./owners";

export type LookupTarget = "instance" | "class" | "operator";

export interface LookupOptions {
  python?: PythonVersion;
  /** A particular instance, whose own attributes are known. */
  object?: ObjectState | undefined;
  objects?: readonly ObjectState[] | undefined;
  /** Lets the trace follow a `__getattr__` that forwards to a part. */
  relations?: readonly Relation[] | undefined;
}

export interface LookupStep {
  stage:
    | "mangling"
    | "nesting"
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
  /** What comes back in the other case. `when` leads into its text, as in `Before that`. */
  otherwise?: LookupResult & { when: string };
}

export interface LookupTrace {
  /** The class that the last part of a dotted name is looked up in, or else the one that was asked. */
  classId: ClassId;
  /** The runtime name. */
  name: string;
  steps: LookupStep[];
  result: LookupResult;
  /** Each thing that could change the result. Empty means certain. */
  doubts: Doubt[];
}
