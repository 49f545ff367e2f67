import { addUnlisted, dict, forgetContents } from "../heap/containers";
import { findMember, isInProject, markAltered, type Found } from "../heap/hierarchy";
import { isFinished, setField } from "../heap/journal";
import { eitherOf, mergeBindings, valueOf } from "../heap/paths";
import { classesBehind, derivedFrom } from "../heap/provenance";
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
import { mayRaise, raiseBuiltin, raiseInObjects, type Machine } from "../machine";
import { mayCallSpecials } from "./implicit";
import { eachWay, mayBeReplaced, possibleMembers } from "./members";

/** A special method that is written in the source, where calling it can be followed. */
export function writtenMethod(cls: PyClass, name: string): Value | undefined {
  const found = findMember(cls.mro, name);
  return found && isWritten(found) ? valueOf(found.binding) : undefined;
}

function isWritten(found: Found): boolean {
  return !found.owner.facts && !found.binding.generated;
}

/** Whether the instance's class is sure to have no such method, or only the one of `object`. */
export function lacks(vm: Machine, self: Value, name: string): boolean {
  if (self.kind !== "instance" || self.mayHaveOtherClass) return false;
  if (self.cls.doubts.length > 0 || self.cls.classic) return false;
  const owner = findMember(self.cls.mro, name)?.owner ?? vm.classes.object;
  return owner === vm.classes.object && !mayBeReplaced(self.cls, name);
}

/** Follows each definition that the instance's class may have under the name. */
export function withMember(
  vm: Machine,
  instance: Instance,
  name: string,
  use: (found: Found | undefined) => Value | undefined,
): Value | undefined {
  const { raised, followsObjects } = vm.state;
  const mayDiffer =
    followsObjects &&
    (instance.cls.doubts.length > 0 ||
      instance.mayHaveOtherClass ||
      mayBeReplaced(instance.cls, name));
  if (mayDiffer) loseTrack(instance);
  const result = eachWay(vm, possibleMembers(instance.cls, name), use);
  if (!mayDiffer) return result;
  vm.state.raised = raised;
  mayRaise(vm);
  return result?.kind === "literal" ? eitherOf([result, UNKNOWN]) : result;
}

export function forEachMember(
  vm: Machine,
  instance: Instance,
  name: string,
  use: (found: Found | undefined) => void,
): void {
  withMember(vm, instance, name, (found) => {
    use(found);
    return undefined;
  });
}

/** What an operator does to a followed instance. Undefined if there is nothing to follow. */
export function callSpecial(
  vm: Machine,
  self: Value,
  name: string,
  ...args: Value[]
): Value | undefined {
  if (self.kind === "either" || self.kind === "unknown") mayCallSpecials(vm, [self], [name]);
  if (self.kind !== "instance" || !self.state) return undefined;
  return withMember(vm, self, name, (found) => {
    if (found && isWritten(found)) {
      const { value } = found.binding;
      if (value.kind === "literal") return raiseInObjects(vm, "TypeError");
      return vm.call(value, positional(self, ...args));
    }
    // A library's method may be written in terms of the class's others, or of its fields'.
    if (found && found.owner !== vm.classes.object)
      mayCallSpecials(vm, found.owner.facts ? [self, ...args] : [self.state ?? UNKNOWN]);
    return undefined;
  });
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

export function followedInstance(vm: Machine, cls: PyClass, args = positional()): Instance {
  const made: Instance = { kind: "instance", cls, state: dict(vm), args };
  if (vm.state.followsObjects && writtenMethod(cls, "__del__")) vm.state.mortals.push(made);
  return made;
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

export function isDataDescriptor({ value, generated }: Binding): boolean {
  if (value.kind === "wrapper") return value.type === "property";
  if (value.kind !== "instance") return generated?.isDataDescriptor ?? false;
  return Boolean(findMember(value.cls.mro, "__set__") ?? findMember(value.cls.mro, "__delete__"));
}

/** What cannot be followed may be a descriptor, which can do anything to the instance. */
export function mayBeDescriptor(vm: Machine, { value, generated }: Binding): boolean {
  const isOpaque = value.kind === "unknown" && !(value.isInert ?? value.affixes ?? value.text);
  return vm.state.followsObjects && isOpaque && !generated;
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
    if (lacks(vm, descriptor, value ? "__set__" : "__delete__"))
      return raiseBuiltin(vm, "AttributeError");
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
  if (vm.state.raised) return;
  forEachMember(vm, instance, name, (found) => storePast(vm, instance, name, binding, found));
}

function changeClass({ paths, state }: Machine, instance: Instance, cls: Value): void {
  const isSure =
    !paths.speculating && !state.tentative && !isFinished(instance.state?.entries.owner);
  const isPlain = (one: PyClass): boolean =>
    isInProject(one) && one.hasDict && !one.layout && !findMember(one.mro, "__slots__");
  if (isSure && cls.kind === "class" && isPlain(cls) && isPlain(instance.cls)) instance.cls = cls;
  else {
    setField(instance.state?.entries.owner, instance, "mayHaveOtherClass", true);
    loseTrack(instance);
    // The methods of the other class are not followed on it, and they may write to their class.
    for (const one of state.followsObjects ? classesBehind([cls]) : [])
      markAltered(one, { by: "a method of an object that is given this class", reach: "data" });
  }
}

/** `found` is what the class has under the name. */
function storePast(
  vm: Machine,
  instance: Instance,
  name: string,
  binding: Binding | undefined,
  found: Found | undefined,
): void {
  const { cls, state } = instance;
  if (!state) return;
  if (binding && name === "__class__") return changeClass(vm, instance, binding.value);
  const isNative = found?.owner.facts?.members[name]?.dataDescriptor;
  if (isNative || name === "__dict__") return loseTrack(instance);
  if (found && mayBeDescriptor(vm, found.binding)) loseTrack(instance);
  if (found && isDataDescriptor(found.binding)) {
    return throughDescriptor(vm, instance, name, found.binding.value, binding?.value);
  }
  const hasRoom =
    cls.hasDict ||
    cls.classic ||
    cls.doubts.length > 0 ||
    mayBeReplaced(cls, name) ||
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
  if (!binding && (earlier?.maybe || !state.complete)) mayRaise(vm);
}

/** `instance.name = value`, or `del instance.name` if there is no binding. */
export function storeOnInstance(
  vm: Machine,
  instance: Instance,
  name: string,
  binding?: Binding,
): void {
  const hook = binding ? "__setattr__" : "__delattr__";
  if (!instance.state) return keepIn(instance, binding ? [binding.value] : []);
  if (vm.state.raised) return;
  const args = positional(literal(name), ...(binding ? [binding.value] : []));
  forEachMember(vm, instance, hook, (found) => {
    if (found && !found.owner.facts) return callMember(vm, instance, found, args);
    if (found && found.owner.module !== "builtins") loseTrack(instance);
    storePlainly(vm, instance, name, binding);
  });
}
