import type { AttributeKind, ClassId, ClassInfo } from "../../core/model/classes";
import type { DiagnosticCode, FailureCode, Severity } from "../../core/model/diagnostics";

// Other programs read this format (docs/command-line.md): add fields, never rename or remove one.

export interface JsonAttribute {
  name: string;
  kind: AttributeKind;
  line?: number;
  /** Where another module writes to it. `certain` is false if that may not take effect. */
  patch?: { module: string; file?: string; line?: number; certain: boolean };
}

export interface JsonClass {
  id: ClassId;
  name: string;
  module: string;
  qualname: string;
  origin: ClassInfo["origin"];
  file?: string;
  line?: number;
  bases: ClassId[];
  metaclass: ClassId;
  mro: ClassId[] | null;
  depthFirst: ClassId[];
  certain: boolean;
  error: { kind: FailureCode; message: string } | null;
  attributes: JsonAttribute[];
}

export interface JsonDiagnostic {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  file: string;
  line: number;
  column: number;
}

export interface JsonLookup {
  class: ClassId;
  attribute: string;
  owner: ClassId | null;
  depthFirstOwner: ClassId | null;
  calls: ClassId[];
  truncated: boolean;
  certain: boolean;
}

export interface JsonReport {
  version: 1;
  classes: JsonClass[];
  diagnostics: JsonDiagnostic[];
  lookups?: JsonLookup[];
}
