import type { FunctionStatement } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";

const ON_THE_CLASS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);

/** The name that a method has for its instance. */
export function selfName(method: FunctionStatement): string | null {
  const [first] = method.parameters;
  const isOnClass =
    ON_THE_CLASS.has(method.name) ||
    method.decorators.some((one) => /(class|static)(method|property)$/.test(dottedName(one) ?? ""));
  return !isOnClass && first?.kind.startsWith("positional") ? first.name : null;
}
