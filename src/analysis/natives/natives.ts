import { CLASS_MAKERS } from "./classMakers";
import { COLLECTIONS } from "./collections";
import { DECORATORS } from "./decorators";
import { ENVIRONMENT } from "./environment";
import { FACTORIES } from "./factories";
import type { Native } from "./native";
import { REFLECTION } from "./reflection";
import { TEXT } from "./text";

/** The functions and classes of the library that the evaluator models, by dotted name. */
export const NATIVES: ReadonlyMap<string, Native> = new Map(
  [CLASS_MAKERS, COLLECTIONS, DECORATORS, ENVIRONMENT, FACTORIES, REFLECTION, TEXT].flatMap(
    (table) => Object.entries(table),
  ),
);
