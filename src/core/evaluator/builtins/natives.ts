import { CLASS_MAKERS } from "./classMakers";
import { COLLECTIONS } from "./collections";
import type { Native } from "./native";
import { REFLECTION } from "./reflection";
import { TEXT } from "./text";

/** The built-in functions and classes that the evaluator models, by dotted name. */
export const BUILTINS: ReadonlyMap<string, Native> = new Map(
  [CLASS_MAKERS, COLLECTIONS, REFLECTION, TEXT].flatMap((table) => Object.entries(table)),
);
