import { dict, namesAsDict } from "../heap/containers";
import type { Dict, Scope } from "../heap/values";
import type { Machine } from "../machine";

/** `locals()`. A function's are only a copy. */
export function localsOf(vm: Machine, scope: Scope): Dict {
  if (scope.kind === "function") return dict(vm, scope.names);
  if (scope.kind === "module") return globalsOf(vm, scope);
  return (scope.asDict ??= namesAsDict(vm, scope));
}

export function globalsOf(vm: Machine, { module }: Scope): Dict {
  return namesAsDict(vm, module, module);
}
