import type { Plugin } from "../../evaluator/extension/plugin";
import { findMember } from "../../evaluator/heap/hierarchy";
import type { PyClass } from "../../evaluator/heap/values";
import { parametersOf } from "../../evaluator/importing/reliance";
import type { Machine } from "../../evaluator/machine";
import { setGenerated, setPerhaps } from "../shared/generated";

const ROUTED_METHODS = `fit partial_fit predict predict_proba predict_log_proba decision_function
  score split transform inverse_transform`.split(/\s+/);
const DATA_PARAMETERS = new Set(["X", "y", "Y", "Xt", "yt"]);
const BY = "_MetadataRequester.__init_subclass__";

/** Whether the method takes more than the data. Null if that is not known. */
function takesMetadata(cls: PyClass, name: string): boolean | null {
  const isDeclared = (key: string): boolean => key.endsWith(`__metadata_request__${name}`);
  if (cls.mro.some(({ members }) => [...members.keys()].some(isDeclared))) return null;
  const owner = findMember(cls.mro, name)?.owner;
  if (!owner) return false;
  const recorded = owner.facts?.members[name]?.signature;
  const method = owner.members.get(name)?.value;
  const parameters =
    method?.kind === "function"
      ? parametersOf(method.node).flatMap(({ name: own, kind }) =>
          kind === "rest" || kind === "keywords" ? [] : own,
        )
      : recorded?.match(/(?<=\(|, )[A-Za-z_]\w*/g);
  return parameters ? parameters.slice(1).some((one) => !DATA_PARAMETERS.has(one)) : null;
}

/** Each method that takes metadata, such as `sample_weight`, gets a `set_…_request`. */
function addRequestSetters(vm: Machine, cls: PyClass): void {
  for (const method of ROUTED_METHODS) {
    const name = `set_${method}_request`;
    const owner = findMember(cls.mro, name)?.owner;
    const inherited = owner?.members.get(name);
    const isMade = inherited?.generated ?? owner?.facts?.members[name]?.kind === "descriptor";
    if (owner && !isMade) continue;
    const isNeeded = (inherited && !inherited.maybe) || takesMetadata(cls, method);
    if (isNeeded) setGenerated(vm, cls, BY, name, "descriptor");
    else if (isNeeded === null || inherited) setPerhaps(vm, cls, BY, name, "descriptor");
  }
}

export const SKLEARN_PLUGIN: Plugin = {
  subclassed: {
    "sklearn.utils._metadata_requests._MetadataRequester": addRequestSetters,
    // It also wraps the class's own `transform`, which keeps its place and is still called.
    "sklearn.utils._set_output._SetOutputMixin": (vm, cls) =>
      setGenerated(vm, cls, "_SetOutputMixin.__init_subclass__", "_sklearn_auto_wrap_output_keys"),
  },
};
