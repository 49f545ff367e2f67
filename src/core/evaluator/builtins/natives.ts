import { DECORATORS } from "../../plugins/decorators";
import { ENVIRONMENT } from "../../plugins/environment";
import { FACTORIES } from "../../plugins/factories";
import { CLASS_MAKERS } from "./classMakers";
import { COLLECTIONS } from "./collections";
import type { Native } from "./native";
import { REFLECTION } from "./reflection";
import { TEXT } from "./text";

/** The functions and classes of the library that the evaluator models, by dotted name. */
export const NATIVES: ReadonlyMap<string, Native> = new Map(
  [CLASS_MAKERS, COLLECTIONS, DECORATORS, ENVIRONMENT, FACTORIES, REFLECTION, TEXT].flatMap(
    (table) => Object.entries(table),
  ),
);
