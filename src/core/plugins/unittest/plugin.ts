import { openFunction } from "../../evaluator/builtins/intrinsics";
import { argument, type Native } from "../../evaluator/builtins/native";
import { truthOf } from "../../evaluator/evaluate/truth";
import type { Plugin } from "../../evaluator/extension/plugin";
import { UNKNOWN, type Value } from "../../evaluator/heap/values";
import { perhaps, type Machine } from "../../evaluator/machine";
import { setGenerated } from "../shared/generated";
import { PATCHES } from "./patches";

function mark(
  vm: Machine,
  target: Value | undefined,
  by: string,
  names: string[],
): Value | undefined {
  if (target?.kind === "class") for (const name of names) setGenerated(vm, target, by, name);
  if (target?.kind === "function") openFunction(target);
  return target;
}

/** `skipsWhen` is the truth of the condition at which it skips. Null if there is no condition. */
function skipping(name: string, skipsWhen: boolean | null): Native {
  return (vm, args, options) => {
    const [target] = args.positional;
    if (!options) {
      const isBare = skipsWhen === null && target?.kind === "function";
      return isBare ? target : { kind: "native", name: `unittest.case.${name}`, options: args };
    }
    const truth = truthOf(vm, argument(options, 0, "condition") ?? UNKNOWN);
    const skip = (): Value | undefined =>
      mark(vm, target, `@${name}`, ["__unittest_skip__", "__unittest_skip_why__"]);
    if (skipsWhen === null || truth === skipsWhen) return skip();
    return truth === null ? perhaps(vm, skip) : target;
  };
}

export const UNITTEST_PLUGIN: Plugin = {
  meddlers: { "unittest.mock.patch": true, "unittest.mock._patch": true },
  functions: {
    ...PATCHES,
    "unittest.case.skip": skipping("skip", null),
    "unittest.case.skipIf": skipping("skipIf", true),
    "unittest.case.skipUnless": skipping("skipUnless", false),
    "unittest.case.expectedFailure": (vm, { positional: [target] }) =>
      mark(vm, target, "@expectedFailure", ["__unittest_expecting_failure__"]),
  },
  subclassed: {
    "unittest.case.TestCase": (vm, cls) =>
      void mark(vm, cls, "TestCase.__init_subclass__", ["_classSetupFailed", "_class_cleanups"]),
  },
};
