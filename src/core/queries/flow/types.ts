import type { ClassInfo } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import type { Definition } from "../lookup/owners";

/** How a step is reached. "computed" is for one candidate of a `getattr`. */
export type FlowVia = "self" | "super" | "parent" | "property" | "computed";

/** One definition that a call runs on `self`. */
export interface FlowStep {
  /** The runtime name. For a computed name with no candidates, its expression. */
  attribute: string;
  /** Null if nothing is found. */
  definition: Definition | null;
  via: FlowVia;
  /** For "computed": the expression that chooses. The candidates of one choice are neighbours. */
  chosenBy?: string;
  /** It is taken as a value, to be called later. */
  isValue?: true;
  /** A property is assigned to, so its setter runs. */
  isSetter?: true;
  /** As they are written, without `@`, the outermost first. */
  decorators: readonly string[];
  /** The definitions of the name that the chain which starts here does not reach. */
  neverRuns: Definition[];
  /** Its caller runs it on some paths only, or many times. */
  conditional: boolean;
  /** Its definition is spelled out earlier in the tree, so it has no `calls`. */
  repeated: boolean;
  /** It is repeated while it is still running. */
  recursive: boolean;
  /** Each thing that could change its definition, or add to its `calls`. Empty means certain. */
  doubts: Doubt[];
  /** In the order of evaluation. */
  calls: FlowStep[];
}

export interface Flow {
  info: ClassInfo;
  root: FlowStep;
}
