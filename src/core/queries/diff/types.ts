import type { ClassId } from "../../model/classes";
import type { Doubt } from "../../model/doubts";

export interface Sides<Value> {
  before: Value;
  after: Value;
}

interface Difference<Kind, Value> extends Sides<Value> {
  kind: Kind;
  /** Its id in the later code, or in the earlier if it was removed. */
  classId: ClassId;
  /** Its id in the earlier code. Null if it was added. */
  formerId: ClassId | null;
  /** Each thing that could make the sides the same. Empty means certain. */
  doubts: Doubt[];
}

/** How one call of a method differs, by the owners of the definitions that it enters. */
export interface CallShift {
  /** Ids of the earlier code. A definition that was moved to another class is left out. */
  stopped: ClassId[];
  /** Ids of the later code. */
  started: ClassId[];
  /** Each thing that could let the call enter other definitions, on either side. */
  doubts: Doubt[];
}

interface OfAttribute {
  attribute: string;
}

/** Ids in `before` are those of the earlier code, and ids in `after` those of the later. */
export type Change =
  | Difference<"added" | "removed", ClassId | null>
  /** With CPython's message. */
  | Difference<"fails", string | null>
  | Difference<"order", ClassId[]>
  | (Difference<"owner", ClassId | null> & OfAttribute & { shift: CallShift })
  | (Difference<"chain", ClassId[]> & OfAttribute & { shift: CallShift })
  | (Difference<"value", string> & OfAttribute & { owner: ClassId });

/** The worst first. */
export const CAUSE_KINDS = [
  "fails",
  "stops",
  "lost",
  "removed",
  "moved",
  "starts",
  "chain",
  "value",
  "order",
  "mended",
  "gained",
  "added",
] as const;

export type CauseKind = (typeof CAUSE_KINDS)[number];

/** One thing that happened, with every class that it happened to. */
export interface Cause {
  kind: CauseKind;
  /** Plain text, with a full stop. */
  sentence: string;
  /** The same in pieces, for a writer that sets code apart. */
  phrases: Phrase[];
  /** Ids of the later code. For "removed", of the earlier. */
  classes: ClassId[];
  /** The names that it is about, if any. */
  attributes: string[];
  /** It is proved for all of its classes. */
  certain: boolean;
  doubts: Doubt[];
  changes: Change[];
}

export type Phrase = string | { code: string };
