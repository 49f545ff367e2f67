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

export type NoteCode = "orders-differ" | "unknown-base";

export type DiagnosticCode = "syntax" | FailureCode | NoteCode;

/** Replaces a place's text. An empty place inserts. */
export interface TextEdit extends Place {
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Diagnostic extends Place {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  /** The class that it is about. */
  classId?: ClassId;
  /** The attribute that it is about, under its runtime name. */
  attribute?: string;
  fixes?: Fix[];
}
