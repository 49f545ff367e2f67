import { skipFallback } from "../evaluate/unfollowed";
import { findMember, isInProject, type Found } from "../heap/hierarchy";
import { isFinished } from "../heap/journal";
import { eitherOf } from "../heap/paths";
import { derivedFrom, valuesBehind } from "../heap/provenance";
import {
  literal,
  positional,
  UNKNOWN,
  type Binding,
  type Instance,
  type PyClass,
  type Value,
} from "../heap/values";
import { entriesWhere } from "../heap/watchedNames";
import { mentions } from "../importing/reliance";
import { mayRaise, perhaps, raiseInObjects, showsObjects, type Machine } from "../machine";
import { mayCallSpecials } from "./implicit";
import {
  callSpecial,
  isDataDescriptor,
  lacks,
  loseTrack,
  mayBeDescriptor,
  withMember,
  writtenMethod,
} from "./instances";
import { wake } from "./instantiate";
import { possibleMembers } from "./members";

/** Code that runs between two imports, such as an application's set-up, may call another module's objects. */
function mayBeReassigned({ cls, state }: Instance, name: string): boolean {
  if (!isFinished(state?.entries.owner)) return false;
  const assignment = `self.${name} =`;
  const assigns = ({ value }: Binding, key: string): boolean =>
    key !== "__init__" && value.kind === "function" && mentions(value, assignment);
  return cls.mro.some(
    ({ creation, members }) => creation && entriesWhere(members, assigns, assignment).length > 0,
  );
}

function readMissing(vm: Machine, instance: Instance, name: string): Value {
  const { cls, state } = instance;
  if (!state?.complete) {
    if (isInProject(cls) && vm.state.callDepth === 0) mayRaise(vm);
    skipFallback(vm, instance);
    return UNKNOWN;
  }
  const isSure = cls.mro.every((one) => isInProject(one) || one === vm.classes.object);
  if (!isSure || name.startsWith("__") || !lacks(vm, instance, "__getattr__"))
    return callSpecial(vm, instance, "__getattr__", literal(name)) ?? UNKNOWN;
  return raiseInObjects(vm, "AttributeError", `'${cls.name}' object has no attribute '${name}'`);
}

function readThrough(
  vm: Machine,
  instance: Instance,
  name: string,
  value: Value,
): Value | undefined {
  if (value.kind === "wrapper" && value.type === "property")
    return vm.call(value.callee, positional(instance));
  if (value.kind !== "instance") return undefined;
  const hook = vm.plugins.ofClass("descriptors", value.cls);
  if (hook) return hook(vm, value, instance, name);
  if (vm.state.followsObjects) wake(vm, value);
  const result = callSpecial(vm, value, "__get__", instance, instance.cls);
  if (!result && vm.state.followsObjects && !lacks(vm, value, "__get__")) loseTrack(instance);
  return result;
}

/** The steps of `object.__getattribute__` that come after the instance's own attributes. */
function readInherited(
  vm: Machine,
  instance: Instance,
  name: string,
  found?: Found,
): Value | undefined {
  if (!found || found.binding.generated?.kind === "slot") return readMissing(vm, instance, name);
  const { state } = vm;
  const { raised } = state;
  const value = readThrough(vm, instance, name, found.binding.value);
  const isRefused = !raised && state.raised?.types.includes("AttributeError");
  if (!isRefused || lacks(vm, instance, "__getattr__")) return value;
  state.raised = null;
  return callSpecial(vm, instance, "__getattr__", literal(name)) ?? UNKNOWN;
}

/**
 * `object.__getattribute__` and `__getattr__`. Undefined leaves the rest to `fromClass`, the class's
 * own lookup.
 */
export function readFollowed(
  vm: Machine,
  instance: Instance,
  name: string,
  fromClass: () => Value | undefined,
): Value | undefined {
  const { cls, state } = instance;
  if (!state) return undefined;
  if (name === "__dict__") {
    // The state holds the slots too, which the real dictionary does not.
    const hasSlots = ({ members, facts }: PyClass): boolean =>
      !facts && [...members.values()].some(({ generated }) => generated?.kind === "slot");
    if (vm.state.followsObjects && cls.mro.some(hasSlots)) loseTrack(instance);
    return state;
  }
  if (writtenMethod(cls, "__getattribute__")) {
    mayCallSpecials(vm, [instance], ["__getattribute__"]);
    if (!state.entries.has(name) && !findMember(cls.mro, name)) mayRaise(vm);
    if (findMember(cls.mro, name)?.binding.value.kind !== "function")
      return derivedFrom([state, fromClass() ?? UNKNOWN]);
  }
  const hasOneWay = possibleMembers(cls, name).length === 1;
  return withMember(vm, instance, name, (found) => {
    if (found && !found.owner.facts && mayBeDescriptor(vm, found.binding)) loseTrack(instance);
    const own = state.entries.get(name);
    const inherited = (): Value | undefined =>
      readInherited(vm, instance, name, found) ?? (hasOneWay ? undefined : fromClass());
    const isSlot = found?.binding.generated?.kind === "slot";
    if (found && !isSlot && isDataDescriptor(found.binding)) return inherited();
    // Where objects are shown, one that was not followed may have its own under any name.
    const isShown = showsObjects(vm.state) && isInProject(cls);
    // In a package that would make each method unknown, and put all that it is given in doubt.
    const isTrusted =
      !vm.modules.isSnippet && ["function", "wrapper"].includes(found?.binding.value.kind ?? "");
    const mayShadow = found && !state.complete && isShown && !isTrusted && !name.startsWith("__");
    if (!own) return mayShadow ? derivedFrom([inherited() ?? fromClass() ?? UNKNOWN]) : inherited();
    const value =
      state.complete || (own.value.kind === "instance" && !isShown)
        ? own.value
        : derivedFrom([own.value]);
    if (mayBeReassigned(instance, name)) return eitherOf([value, UNKNOWN]);
    if (!own.maybe || !(found || vm.state.hasObjects)) return value;
    const { risks } = vm.state;
    const other = perhaps(vm, inherited) ?? (found && fromClass());
    if (vm.state.risks > risks && !found) mayRaise(vm);
    return derivedFrom([value, other ?? UNKNOWN]);
  });
}

/** For a pattern, which may test the value and read any attribute of the objects that it holds. */
export function mayReadAttributes(vm: Machine, value: Value): void {
  if (!vm.state.hasObjects) return;
  mayCallSpecials(vm, [value]);
  mayCallSpecials(vm, [value], ["__getattr__", "__getattribute__"]);
  const isComputed = ({ value: member }: Binding): boolean =>
    member.kind === "instance" || (member.kind === "wrapper" && member.type === "property");
  for (const one of valuesBehind([value])) {
    if (one.kind !== "instance") continue;
    const members = one.cls.mro.filter(isInProject).flatMap((cls) => [...cls.members.values()]);
    if (members.some(isComputed)) loseTrack(one);
  }
}
