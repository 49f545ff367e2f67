import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";

/** What the result does is not followed, but it is known to be a plain function. */
const contextManager: Native = () => ({ kind: "unknown", realType: "builtins:function" });

export const CONTEXTLIB_PLUGIN: Plugin = {
  functions: {
    "contextlib.contextmanager": contextManager,
    "contextlib.asynccontextmanager": contextManager,
  },
};
