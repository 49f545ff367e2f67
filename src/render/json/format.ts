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

export interface JsonDoubt {
  kind: string;
  message: string;
  /** For an unknown base: what would resolve it. */
  remedy?: string;
}

export interface JsonMember {
  name: string;
  owner: ClassId;
  kind: AttributeKind;
  /** Whether nothing could change `owner`. */
  certain: boolean;
  file?: string;
  line?: number;
  signature?: string;
  value?: string;
}

export interface JsonMemberDoubt extends JsonDoubt {
  /** The members whose owner it could change. */
  names: string[];
  /** Whether it could add names that are not listed. */
  unlisted: boolean;
}

export interface JsonMembers {
  members: JsonMember[];
  /** False if the class may have names that are not listed. */
  membersComplete: boolean;
  /** Why a member is not certain, or the list is not complete. */
  memberDoubts: JsonMemberDoubt[];
}

export interface JsonClass extends Partial<JsonMembers> {
  id: ClassId;
  name: string;
  module: string;
  qualname: string;
  origin: ClassInfo["origin"];
  /** For a class from a pack: the library and the version that was recorded. */
  pack?: string;
  file?: string;
  line?: number;
  bases: ClassId[];
  metaclass: ClassId;
  mro: ClassId[] | null;
  depthFirst: ClassId[];
  certain: boolean;
  /** Why `certain` is false. */
  doubts: JsonDoubt[];
  error: { kind: FailureCode; message: string } | null;
  attributes: JsonAttribute[];
}

export interface JsonDiagnostic {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  file: string;
  /** The file as it opens from the working directory. */
  path: string;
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
  /** Covers `owner` and `calls`. */
  certain: boolean;
  ownerCertain: boolean;
  /** Why `certain` is false. */
  doubts: JsonDoubt[];
  /** What an instance gets, as the app and the text report say it. */
  result: { kind: string; message: string; doubts: JsonDoubt[] };
}

export interface JsonFlowStep {
  attribute: string;
  /** Null if nothing is found. */
  owner: ClassId | null;
  via: "self" | "super" | "parent" | "property" | "computed";
  /** For "computed": the expression that chooses among the candidates. */
  chosenBy?: string;
  /** The method is taken as a value, to be called later. */
  asValue?: true;
  /** The property is assigned to. */
  setter?: true;
  file?: string;
  line?: number;
  decorators: string[];
  /** The classes whose definition the chain that starts here does not reach. */
  neverRuns: ClassId[];
  /** Its caller runs it on some paths only. */
  conditional: boolean;
  certain: boolean;
  doubts: JsonDoubt[];
  /** It is spelled out earlier in the tree, and has no `calls` here. */
  repeated: boolean;
  recursive: boolean;
  calls: JsonFlowStep[];
}

export interface JsonFlow {
  class: ClassId;
  root: JsonFlowStep;
}

export interface JsonOverride {
  class: ClassId;
  /** It is seen to call an ancestor's definition. */
  callsParent: boolean;
  /** "sets" is for a value of which it cannot be told whether it builds on the inherited one. */
  effect: "extends" | "replaces" | "sets" | "unknown";
  /** It makes that call on some paths only. */
  conditional: boolean;
  kind: AttributeKind;
  file?: string;
  line?: number;
  value?: string;
  certain: boolean;
  doubts: JsonDoubt[];
}

export interface JsonFlatDefinition {
  owner: ClassId;
  role: "wins" | "reached" | "hidden" | "unseen" | "declared";
  /** It is reached on some paths only. */
  conditional: boolean;
  kind: AttributeKind;
  file?: string;
  line?: number;
  /** Null for what is recorded or generated. */
  source: string | null;
  signature?: string;
  value?: string;
  /** For a list or a tuple of names. */
  items?: string[];
  /** Such as `super().save` and `self.clean`. */
  calls: string[];
  nested?: JsonFlat;
}

export interface JsonFlatMember {
  name: string;
  /** Null if no class stores it. */
  owner: ClassId | null;
  certain: boolean;
  doubts: JsonDoubt[];
  definitions: JsonFlatDefinition[];
}

export interface JsonFlat {
  class: ClassId;
  mro: ClassId[] | null;
  /** False if the order may differ, or the class may have other names. */
  certain: boolean;
  doubts: JsonDoubt[];
  /** Which classes have no source here, and how to get it. */
  sourceHint?: string;
  members: JsonFlatMember[];
}

export interface JsonReport {
  version: 1;
  classes: JsonClass[];
  diagnostics: JsonDiagnostic[];
  lookups?: JsonLookup[];
  flows?: JsonFlow[];
  overrides?: JsonOverride[];
  flat?: JsonFlat;
}
