import { CLASS_MAKERS } from "./classMakers";
import { COLLECTIONS } from "./collections";
import { CONTAINER_METHODS } from "./containerMethods";
import { EXECUTION } from "./execution";
import { ITERATORS } from "./iterators";
import { LISTING } from "./listing";
import type { Native } from "./native";
import { NUMBERS } from "./numbers";
import { REFLECTION } from "./reflection";
import { TEXT } from "./text";
import { TYPE_TESTS } from "./typeTests";

/** The built-in functions and classes that the evaluator models, by dotted name. */
export const BUILTINS: ReadonlyMap<string, Native> = new Map(
  [
    CLASS_MAKERS,
    COLLECTIONS,
    CONTAINER_METHODS,
    EXECUTION,
    ITERATORS,
    LISTING,
    NUMBERS,
    REFLECTION,
    TEXT,
    TYPE_TESTS,
  ].flatMap((table) => Object.entries(table)),
);
