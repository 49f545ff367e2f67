import { addUnlisted, dict, forgetContents } from "../heap/containers";
import { findMember, type Found } from "../heap/hierarchy";
import { isFinished, setField } from "../heap/journal";
import { eitherOf, mergeBindings, valueOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import {
  literal,
  positional,
  UNKNOWN,
  type Arguments,
  type Binding,
  type Instance,
  type PyClass,
  type Value,
} from "../heap/values";
import { raiseBuiltin, type Machine } from "../machine";

/** A special method that is written in the source, where calling it can be followed. */
export function writtenMethod(cls: PyClass, name: string): Value | undefined {
  const found = findMember(cls.mro, name);
  return found && !found.owner.facts && !found.binding.generated
    ? valueOf(found.binding)
    : undefined;
}

/** What an operator does to a followed instance. Undefined if there is nothing to follow. */
export function callSpecial(
  vm: Machine,
  self: Value,
  name: string,
  ...args: Value[]
): Value | undefined {
  const method = self.kind === "instance" && self.state && writtenMethod(self.cls, name);
  return method ? vm.call(method, positional(self, ...args)) : undefined;
}

/** Calls a method of the instance's class, which a plugin may have generated. */
export function callMember(
  vm: Machine,
  self: Instance,
  { owner, binding }: Found,
  args: Arguments,
): void {
  const model = binding.generated?.model;
  if (model && vm.plugins.named("generatedMethods", model)?.(vm, self, owner, args)) return;
  vm.call({ kind: "bound", callee: binding.value, self }, args);
}

export function followedInstance(vm: Machine, cls: PyClass): Instance {
  return { kind: "instance", cls, state: dict(vm), args: positional() };
}

/** For an instance that is handed to code that cannot be followed. */
export function loseTrack(instance: Instance): void {
  if (instance.state) forgetContents(instance.state);
  else if (instance.isPending) setField(instance.owner, instance, "isPending", false);
}

/** For an instance that may have stored the values somewhere. */
export function keepIn(instance: Instance, values: readonly Value[]): void {
  const held = derivedFrom(values);
  if (instance.state) return addUnlisted(instance.state, UNKNOWN, held);
  loseTrack(instance);
  if (held.from && instance.owner)
    setField(instance.owner, instance, "held", derivedFrom([instance.held ?? UNKNOWN, held]));
}

function isDataDescriptor({ value, generated }: Binding): boolean {
  if (value.kind === "wrapper") return value.type === "property";
  if (value.kind !== "instance") return generated?.isDataDescriptor ?? false;
  return Boolean(findMember(value.cls.mro, "__set__") ?? findMember(value.cls.mro, "__delete__"));
}

/** Code that runs between two imports, such as an application's set-up, may call another module's objects. */
function mayBeReassigned({ cls, state }: Instance, name: string): boolean {
  if (!isFinished(state?.entries.owner)) return false;
  const assigns = ([key, { value }]: [string, Binding]): boolean =>
    key !== "__init__" &&
    value.kind === "function" &&
    value.node.kind === "def" &&
    value.node.mayMention(`self.${name} =`);
  return cls.mro.some(({ creation, members }) => creation && [...members].some(assigns));
}

/** `object.__getattribute__` and `__getattr__`. Undefined leaves the rest to the class's own lookup. */
export function readFollowed(vm: Machine, instance: Instance, name: string): Value | undefined {
  const { cls, state } = instance;
  if (!state) return undefined;
  if (name === "__dict__") return state;
  const found = findMember(cls.mro, name)?.binding;
  const own = state.entries.get(name);
  if (writtenMethod(cls, "__getattribute__") && found?.value.kind !== "function") return UNKNOWN;
  if (own && !(found && isDataDescriptor(found))) {
    const isSure = (state.complete || own.value.kind === "instance") && !(own.maybe && found);
    if (isSure && mayBeReassigned(instance, name)) return eitherOf([own.value, UNKNOWN]);
    return isSure ? own.value : derivedFrom([own.value]);
  }
  if (!found)
    return (state.complete && callSpecial(vm, instance, "__getattr__", literal(name))) || UNKNOWN;
  const { value } = found;
  if (value.kind === "wrapper" && value.type === "property")
    return vm.call(value.callee, positional(instance));
  if (value.kind !== "instance") return undefined;
  const hook = vm.plugins.ofClass("descriptors", value.cls);
  if (hook) return hook(vm, value, instance, name);
  return callSpecial(vm, value, "__get__", instance, cls);
}

function throughDescriptor(
  vm: Machine,
  instance: Instance,
  name: string,
  descriptor: Value,
  value?: Value,
): void {
  const given = value ? [instance, value] : [instance];
  if (descriptor.kind !== "wrapper") {
    if (!callSpecial(vm, descriptor, value ? "__set__" : "__delete__", ...given))
      loseTrack(instance);
    return;
  }
  const accessor = value ? descriptor.setter : descriptor.deleter;
  if (accessor) return void vm.call(accessor, positional(...given));
  const lacking = value ? "setter" : "deleter";
  raiseBuiltin(
    vm,
    "AttributeError",
    `property '${name}' of '${instance.cls.name}' object has no ${lacking}`,
  );
}

/** `object.__setattr__`, or `object.__delattr__` if there is no binding. */
export function storePlainly(
  vm: Machine,
  instance: Instance,
  name: string,
  binding?: Binding,
): void {
  const { cls, state } = instance;
  if (!state) return;
  const found = findMember(cls.mro, name);
  const isNative = found?.owner.facts?.members[name]?.dataDescriptor;
  if (isNative || name === "__dict__") return loseTrack(instance);
  if (found && isDataDescriptor(found.binding)) {
    return throughDescriptor(vm, instance, name, found.binding.value, binding?.value);
  }
  const hasRoom =
    cls.hasDict ||
    cls.classic ||
    cls.doubts.length > 0 ||
    found?.binding.generated?.kind === "slot";
  const earlier = state.entries.get(name);
  if (!hasRoom || (!binding && !earlier && state.complete)) {
    return raiseBuiltin(vm, "AttributeError", `'${cls.name}' object has no attribute '${name}'`);
  }
  vm.paths.write(
    state.entries,
    name,
    vm.state.tentative ? mergeBindings([binding, earlier]) : binding,
  );
}

/** `instance.name = value`, or `del instance.name` if there is no binding. */
export function storeOnInstance(
  vm: Machine,
  instance: Instance,
  name: string,
  binding?: Binding,
): void {
  const hook = binding ? "__setattr__" : "__delattr__";
  const found = findMember(instance.cls.mro, hook);
  if (!instance.state) return keepIn(instance, binding ? [binding.value] : []);
  const args = [literal(name), ...(binding ? [binding.value] : [])];
  if (found?.binding.generated) return callMember(vm, instance, found, positional(...args));
  if (callSpecial(vm, instance, hook, ...args)) return;
  if (found?.owner.facts && found.owner.module !== "builtins") loseTrack(instance);
  storePlainly(vm, instance, name, binding);
}
