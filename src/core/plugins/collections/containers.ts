import type { Native, Natives } from "../../evaluator/builtins/native";
import { copyDict } from "../../evaluator/heap/containers";
import { literal, positional } from "../../evaluator/heap/values";
import { actsAs } from "../shared/containers";

const defaultDict: Native = (vm, args) => {
  const [factory, ...rest] = args.positional;
  const made = actsAs("dict", "collections:defaultdict")(vm, { ...args, positional: rest });
  if (made?.kind !== "dict" || args.morePositional) return undefined;
  return factory?.kind === "literal" ? made : { ...made, factory };
};

const copy: Native = (vm, { positional: [self] }) =>
  self?.kind === "dict"
    ? { ...copyDict(vm, self), realType: self.realType, factory: self.factory }
    : undefined;

export const CONTAINERS: Natives = {
  "collections.OrderedDict": actsAs("dict", "collections:OrderedDict"),
  "collections.OrderedDict.copy": copy,
  "collections.defaultdict": defaultDict,
  "collections.defaultdict.copy": copy,
  // One with a greatest length drops items.
  "collections.deque": (vm, args) =>
    args.positional.length > 1 || args.keywords.size > 0
      ? undefined
      : actsAs("list", "collections:deque")(vm, args),
  "collections.deque.popleft": (vm, args) =>
    args.positional[0]?.kind === "sequence"
      ? vm.call(
          { kind: "native", name: "builtins.list.pop" },
          positional(args.positional[0], literal(0)),
        )
      : undefined,
};
