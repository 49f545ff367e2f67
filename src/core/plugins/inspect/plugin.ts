import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { UNKNOWN, verdict, type Value } from "../../evaluator/heap/values";

/** Tests for one kind of value. It is sure to fail for the `others`. */
function testFor(kind: Value["kind"], others: Value["kind"][]): Native {
  return (_, { positional: [value = UNKNOWN] }) =>
    verdict(value.kind === kind || (others.includes(value.kind) ? false : null));
}

export const INSPECT_PLUGIN: Plugin = {
  functions: {
    "inspect.isclass": testFor("class", ["function", "literal", "sequence", "wrapper", "instance"]),
    "inspect.isfunction": testFor("function", ["class", "literal", "sequence", "wrapper"]),
  },
};
