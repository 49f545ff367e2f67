import type { Native } from "../../evaluator/builtins/native";
import { handOver } from "../../evaluator/evaluate/unfollowed";
import { reshape } from "../../evaluator/heap/hierarchy";
import { isFinished, setEntry } from "../../evaluator/heap/journal";
import { mergeBindings } from "../../evaluator/heap/paths";
import type { Arguments, Failure, Namespace, PyClass, Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

export const unchanged: Native = (_, { positional: [value] }) => value;

/** A decorator that gives back what it is given. */
export const IDENTITY: Value = { kind: "native", name: "typing.final" };

/** Makes again, as writes that this path can undo, what was changed in place. */
function replayOnPath(vm: Machine, members: Namespace, before: Namespace): void {
  for (const name of new Set([...before.keys(), ...members.keys()])) {
    const [earlier, later] = [before.get(name), members.get(name)];
    if (earlier === later) continue;
    setEntry(members, name, earlier);
    vm.paths.write(members, name, vm.state.tentative ? mergeBindings([later, earlier]) : later);
  }
}

/** A decorator that changes a class in place, and may fail. */
export function classDecorator(
  apply: (cls: PyClass, vm: Machine, options?: Arguments) => Failure | null,
): Native {
  return (vm, args, options) => {
    const [cls] = args.positional;
    if (cls?.kind === "unknown" || cls?.kind === "either") handOver(vm, args);
    if (cls?.kind !== "class" || cls.origin !== "source") return cls;
    const isSure = !vm.state.tentative && !vm.paths.speculating;
    const before = isSure ? null : new Map(cls.members);
    const failure = reshape(cls, () => apply(cls, vm, options));
    if (before) replayOnPath(vm, cls.members, before);
    // An unknown base may supply what seems to be lacking.
    if (cls.doubts.length === 0 && !isFinished(cls.members.owner)) cls.failure ??= failure;
    return cls;
  };
}
