import { addDoubts } from "../classes/failures";
import { markAltered } from "../heap/hierarchy";
import { isFinished } from "../heap/journal";
import { mergeBindings, optionsOf } from "../heap/paths";
import { markOpen } from "../heap/scopes";
import type { Binding, Namespace, PyClass, PyFunction, Value } from "../heap/values";
import type { Machine } from "../machine";
import { loseTrack, storeOnInstance } from "../objects/instances";

function isCode(value: Value): boolean {
  return value.kind === "function" || value.kind === "wrapper" || value.kind === "class";
}

function storeOnClass(
  vm: Machine,
  cls: PyClass,
  name: string,
  binding: Binding | undefined,
  maySkip: boolean,
): void {
  const { hook, beforePatch } = vm.state;
  if (name === "__bases__" || name === "__class__") {
    const doubt = { kind: "reassigned", subject: cls.name, attribute: name } as const;
    for (const one of [cls, ...vm.evaluation.classes])
      if (one.mro.includes(cls)) addDoubts(one, doubt);
    return;
  }
  const earlier = cls.members.get(name);
  let stored = binding;
  if (hook?.cls === cls) stored &&= { ...stored, generated: { by: hook.by } };
  else if (!hook) beforePatch?.(cls);
  // A variable that gets a new value is still the one that the class body defines.
  const isOwn = !hook && !isFinished(cls.members.owner);
  if (stored && earlier?.site && isOwn && !isCode(stored.value) && !isCode(earlier.value)) {
    stored = { ...stored, site: earlier.site };
  }
  vm.paths.write(cls.members, name, maySkip ? mergeBindings([stored, earlier]) : stored);
}

function attributesOf(target: PyFunction): Namespace {
  return (target.attributes ??= Object.assign(new Map(), { owner: target.scope.names.owner }));
}

/** Stores an attribute, or deletes it if there is no binding. */
export function storeAttribute(vm: Machine, target: Value, name: string, binding?: Binding): void {
  const maySkip = target.kind === "either" || vm.state.tentative;
  for (const object of optionsOf(target)) {
    if (object.kind === "class" && !object.facts) storeOnClass(vm, object, name, binding, maySkip);
    else if (object.kind === "function") vm.paths.write(attributesOf(object), name, binding);
    else if (object.kind === "module") {
      const stored = maySkip ? mergeBindings([binding, object.names.get(name)]) : binding;
      vm.paths.write(object.names, name, stored);
    } else if (object.kind === "instance") {
      if (target === object) storeOnInstance(vm, object, name, binding);
      else loseTrack(object);
    }
  }
}

/** For `setattr` with a name that is not known. */
export function storeUnknownAttribute(vm: Machine, target: Value, value: Value | undefined): void {
  for (const object of optionsOf(target)) {
    if (object.kind === "module") markOpen(object, { kind: "sets-names", module: object.name });
    if (object.kind === "instance") loseTrack(object);
    if (object.kind !== "class") continue;
    const reach = value?.kind === "function" || value?.kind === "wrapper" ? "anything" : "data";
    markAltered(object, vm.state.hook?.by ?? "setattr()", reach);
  }
}
