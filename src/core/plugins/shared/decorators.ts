import type { Native } from "../../evaluator/builtins/native";
import { reshape } from "../../evaluator/heap/hierarchy";
import { isFinished } from "../../evaluator/heap/journal";
import type { Arguments, Failure, PyClass, Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

export const unchanged: Native = (_, { positional: [value] }) => value;

/** A decorator that gives back what it is given. */
export const IDENTITY: Value = { kind: "native", name: "typing.final" };

/** A decorator that changes a class in place, and may fail. */
export function classDecorator(
  apply: (cls: PyClass, vm: Machine, options?: Arguments) => Failure | null,
): Native {
  return (vm, { positional: [cls] }, options) => {
    if (cls?.kind !== "class" || cls.origin !== "source") return cls;
    const failure = reshape(cls, () => apply(cls, vm, options));
    // An unknown base may supply what seems to be lacking.
    if (cls.doubts.length === 0 && !isFinished(cls.members.owner)) cls.failure ??= failure;
    return cls;
  };
}
