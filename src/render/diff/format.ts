import type { JsonDoubt } from "../json/format";

// Other programs read these (docs/command-line.md): add to them, never rename or remove.

export interface JsonChange {
  kind: "added" | "removed" | "fails" | "order" | "owner" | "chain" | "value";
  /** The module and the qualified name, in the later code unless the class was removed. */
  class: string;
  /** Its name in the earlier code, if that is another. */
  formerClass?: string;
  attribute?: string;
  /** Ids for `order` and `chain`, an id for `owner`, a message for `fails`, a text for `value`. */
  before: string | string[] | null;
  after: string | string[] | null;
  certain: boolean;
  doubts: JsonDoubt[];
  file?: string;
  line?: number;
}

export interface JsonCause {
  kind: string;
  message: string;
  classes: string[];
  attributes: string[];
  certain: boolean;
}

export interface JsonDiff {
  version: 1;
  changes: JsonChange[];
  /** The same changes, grouped by cause, the worst first. */
  causes: JsonCause[];
}
