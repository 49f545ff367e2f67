import type { Plugin } from "../../evaluator/extension/plugin";
import { findMember } from "../../evaluator/heap/hierarchy";
import type { PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { setGenerated } from "../shared/generated";

/** The nearest class with a source of randomness decides how numbers below a bound are drawn. */
function chooseRandomSource(vm: Machine, cls: PyClass): void {
  const names = ["_randbelow", "getrandbits", "random"];
  const nearest = cls.mro.find(({ members }) => names.some((name) => members.has(name)));
  if (nearest && !nearest.members.has("_randbelow"))
    setGenerated(vm, cls, "Random.__init_subclass__", "_randbelow", "method");
}

function compilePattern(vm: Machine, cls: PyClass): void {
  const by = "Template.__init_subclass__";
  if (!cls.members.has("pattern")) setGenerated(vm, cls, by, "pattern");
  if (findMember(cls.mro, "flags")?.owner.facts) setGenerated(vm, cls, by, "flags");
}

/** The standard library's classes that do nothing to their subclasses but set a name or two. */
export const SUBCLASS_HOOKS_PLUGIN: Plugin = {
  subclassed: {
    "random.Random": chooseRandomSource,
    "string.Template": compilePattern,
    "zoneinfo.ZoneInfo": (vm, cls) =>
      setGenerated(vm, cls, "ZoneInfo.__init_subclass__", "_weak_cache"),
  },
};
