import type { ClassId } from "./classes";
import type { Place } from "./source";

export type Severity = "error" | "warning" | "info";

/** Ways in which a class statement fails in CPython. */
export type FailureCode =
  | "undefined-base"
  | "base-failed"
  | "inconsistent-mro"
  | "duplicate-base"
  | "metaclass-conflict"
  | "layout-conflict"
  | "final-base"
  | "invalid-base"
  | "invalid-slots"
  | "dataclass-field-order"
  | "class-creation-fails";

export type NoteCode = "orders-differ" | "unknown-base" | "input-repaired";

/** Code that runs, and very likely not as meant. */
export type MistakeCode =
  | "mixin-skipped"
  | "init-not-called"
  | "called-twice"
  | "super-of-runtime-class"
  | "super-finds-nothing"
  | "super-miswritten"
  | "super-unusable"
  | "arguments-mismatch"
  | "overrides-nothing"
  | "read-only-property"
  | "no-slot"
  | "hash-dropped"
  | "private-not-overridden"
  | "method-hidden"
  | "field-ignored"
  | "attribute-collision"
  | "shared-mutable"
  | "operator-not-delegated"
  | "abstract-instantiated"
  | "abstract-not-enforced"
  | "unreachable-except";

export type DiagnosticCode =
  "syntax" | "circular-import" | "unreadable-file" | FailureCode | MistakeCode | NoteCode;

/** Replaces a place's text. An empty place inserts. */
export interface TextEdit extends Place {
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
  /** It is proved against the orders only. A metaclass or a decorator may still reject it. */
  changesBases?: true;
}

/** The line of source on which a diagnostic starts. */
export interface Quote {
  text: string;
  /** The offsets in `text` of what is marked. */
  start: number;
  end: number;
  /** The classes and functions around it, such as `Cart.save`. */
  scope: string;
  /** For each fix, the lines that it would leave. */
  fixed: string[][];
}

export interface Diagnostic extends Place {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  /** The class that it is about. */
  classId?: ClassId;
  /** The attribute that it is about, under its runtime name. */
  attribute?: string;
  /** The other classes that the message names, each with a word or two to show on its card. */
  related?: { id: ClassId; label: string }[];
  fixes?: Fix[];
  /** Findings that share this key are one mistake. Without it, the code and the place decide. */
  cause?: string;
  /** The file as it opens from the working directory. Reports add this and `quote`. */
  path?: string;
  quote?: Quote;
}
