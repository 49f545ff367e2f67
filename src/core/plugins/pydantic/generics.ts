import { construct } from "../../evaluator/classes/construct";
import { addOwnDoubt } from "../../evaluator/classes/failures";
import { classFromCall } from "../../evaluator/classes/metaclasses";
import type { Hooks } from "../../evaluator/extension/plugin";
import { descendsFrom, metaclassOf } from "../../evaluator/heap/hierarchy";
import { positional, textOf, UNKNOWN, type PyClass, type Value } from "../../evaluator/heap/values";
import { reprOf } from "../../evaluator/objects/repr";
import { excerpt } from "../../syntax/sourceText";

declare module "../../evaluator/heap/values" {
  interface PyClass {
    /** For `Page[int]`: the class `Page`. */
    parametrized?: PyClass;
  }
}

function isVariable(value: Value): boolean {
  return value.kind === "instance" && descendsFrom(value.cls, "typing:TypeVar");
}

/** As pydantic shows a type. Null where only the text can tell. */
function typeText(value: Value): string | null {
  if (value.kind === "class") return value.name;
  if (value.kind === "instance") return isVariable(value) ? textOf(value.args.positional[0]) : null;
  if (value.kind === "literal") return reprOf(value, () => undefined);
  if (value.kind !== "alias" || value.isNamed) return null;
  const inner = value.args && listText(value.args);
  return inner && `${value.origin.name}[${inner}]`;
}

function listText(values: readonly Value[]): string | null {
  const texts = values.map(typeText);
  return texts.includes(null) ? null : texts.join(", ");
}

/** Unlike other generic classes, a model gives a real subclass, which then stands in the order. */
export const parametrize: Hooks["subscripts"] = (vm, model, index, call) => {
  if (model.kind !== "class" || !call) return UNKNOWN;
  const given = (index.kind === "sequence" && index.type === "tuple" && index.items) || [index];
  const own = model.typeParameters;
  if (own?.length === given.length && own.every((one, at) => one === given[at])) return model;
  const origin = model.parametrized ?? model;
  const name = `${origin.name}[${listText(given) ?? excerpt(call.scope.source, call.range)}]`;
  const made = vm.evaluation.classes.find(
    (one) => one.parametrized === origin && one.name === name,
  );
  if (made) return made;
  const cls = classFromCall(vm, name, { ...positional(), call });
  cls.module = origin.module;
  cls.parametrized = origin;
  // What the arguments of `Page[list[T]][int]` come to is not worked out.
  if (model.parametrized)
    addOwnDoubt(cls, { kind: "metaclass-may-change-bases", subject: "ModelMetaclass" });
  construct(vm, cls, metaclassOf(vm, origin), [origin], positional());
  return cls;
};

/** pydantic makes `Page[int]` once. Here each module and each spelling makes its own, so two may meet in one order. */
export function doubtTwins(cls: PyClass): void {
  const origins = cls.mro.flatMap(({ parametrized }) => parametrized ?? []);
  const twice = origins.filter((origin, index) => origins.indexOf(origin) < index);
  // Those along one line of descent, as `Page[int]` below `Page[T]`, are surely two.
  if (
    twice.length > 0 &&
    cls.bases.filter(({ mro }) => mro.some((one) => one.parametrized)).length > 1
  )
    addOwnDoubt(cls, { kind: "metaclass-may-change-bases", subject: "ModelMetaclass" });
}
