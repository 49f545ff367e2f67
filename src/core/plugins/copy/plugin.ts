import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { copyDict, partialSequence, possibleItems } from "../../evaluator/heap/containers";
import { derivedFrom } from "../../evaluator/heap/provenance";
import { UNKNOWN, type Value } from "../../evaluator/heap/values";
import { mayCallSpecials } from "../../evaluator/objects/implicit";

/** What copying gives back as it is. */
function isAtom({ kind }: Value): boolean {
  return ["class", "function", "literal", "native"].includes(kind);
}

const copy: Native = (vm, { positional: [value = UNKNOWN] }) => {
  if (isAtom(value)) return value;
  // The copy of an object is not followed, and may soon be gone.
  mayCallSpecials(vm, [value], ["__del__"]);
  if (value.kind === "dict")
    return { ...copyDict(vm, value), realType: value.realType, factory: value.factory };
  if (value.kind !== "sequence") return undefined;
  return { ...partialSequence(vm, value.type, possibleItems(value)), realType: value.realType };
};

const deepCopy: Native = (vm, args) => {
  const [value = UNKNOWN] = args.positional;
  mayCallSpecials(vm, [value], ["__del__"]);
  if (value.kind !== "dict" && value.kind !== "sequence") return isAtom(value) ? value : undefined;
  const made = copy(vm, args);
  if (made?.kind !== "dict") {
    return possibleItems(value).every((item) => isAtom(item.value)) ? made : derivedFrom([value]);
  }
  for (const [key, binding] of made.entries)
    if (!isAtom(binding.value))
      made.entries.set(key, { ...binding, value: derivedFrom([binding.value]) });
  return made;
};

export const COPY_PLUGIN: Plugin = { functions: { "copy.copy": copy, "copy.deepcopy": deepCopy } };
