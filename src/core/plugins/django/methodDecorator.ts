import { argument, type Native } from "../../evaluator/builtins/native";
import { creationFails } from "../../evaluator/classes/failures";
import { handOver } from "../../evaluator/evaluate/unfollowed";
import { itemsOf } from "../../evaluator/heap/containers";
import { findMember, isFullyKnown, markAltered, metaclassOf } from "../../evaluator/heap/hierarchy";
import { textOf, UNKNOWN, type Arguments, type Value } from "../../evaluator/heap/values";
import { excerpt } from "../../syntax/sourceText";
import { classDecorator } from "../shared/decorators";

const METHOD_DECORATOR = "django.utils.decorators.method_decorator";
const APPLY = `${METHOD_DECORATOR}.<locals>._dec`;
const BY = "@method_decorator";

function nameOf(value: Value): string | undefined {
  if (value.kind === "function")
    return value.node.kind === "def" && value.scope.kind === "module" ? value.node.name : undefined;
  const isNamed = value.kind === "unknown" || (value.kind === "native" && !value.options);
  return isNamed && !value.name?.includes("<locals>") ? value.name?.split(".").at(-1) : undefined;
}

/** The outermost first. Where one has no name, the call is given as it is written. */
function decoratorsIn(options: Arguments): string[] {
  const given = argument(options, 0, "decorator") ?? UNKNOWN;
  const names = (given.kind === "sequence" ? (itemsOf(given) ?? [UNKNOWN]) : [given]).map(nameOf);
  if (names.every(Boolean)) return names.map((name) => `method_decorator(${name})`);
  const { call } = options;
  return [call ? excerpt(call.scope.source, call.range) : "method_decorator"];
}

const wrapMethod = classDecorator((cls, vm, options) => {
  const name = options && textOf(argument(options, 1, "name"));
  if (!options || !name) {
    markAltered(cls, { by: BY, reach: "sets" });
    return null;
  }
  const found = findMember(cls.mro, name);
  const searched = [...cls.mro, ...metaclassOf(vm, cls).mro];
  if (!findMember(searched, name) && isFullyKnown(searched)) {
    return creationFails(
      "ValueError",
      "The keyword argument `name` must be the name of a method of the decorated class: " +
        `<class '${cls.module}.${cls.qualname}'>. Got '${name}' instead.`,
    );
  }
  const decorators = decoratorsIn(options);
  if (found?.owner === cls) {
    const { wrapping } = found.binding;
    decorators.push(...(wrapping?.decorators ?? []));
    cls.members.set(name, {
      ...found.binding,
      maybe: false,
      wrapping: { ...wrapping, decorators },
    });
    return null;
  }
  const before = found ? cls.mro.slice(0, cls.mro.indexOf(found.owner)) : cls.mro;
  const isKnown =
    found && !found.binding.maybe && before.every(({ origin }) => origin !== "unknown");
  cls.members.set(name, {
    value: UNKNOWN,
    generated: { by: BY, kind: "method" },
    wrapping: { decorators, inheritedFrom: isKnown ? found.owner : "unknown" },
  });
  return null;
});

export const METHOD_DECORATOR_FUNCTIONS: Record<string, Native> = {
  // Without a name it is for a method, where it is a decorator like any other.
  [METHOD_DECORATOR]: (_, options) =>
    argument(options, 1, "name") && { kind: "native", name: APPLY, options },
  [APPLY]: (vm, args, options) =>
    args.positional[0]?.kind === "class" ? wrapMethod(vm, args, options) : handOver(vm, args),
};
