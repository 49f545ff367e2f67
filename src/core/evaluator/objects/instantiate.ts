import { findMember, isInProject, metaclassOf } from "../heap/hierarchy";
import { UNKNOWN, type Arguments, type PyClass, type Value } from "../heap/values";
import { raiseBuiltin, type Machine } from "../machine";
import { callMember, followedInstance, loseTrack, writtenMethod } from "./instances";

/** Following `__init__` takes time, so it is done where objects are shown or can shape a class. */
export function isWorthFollowing(vm: Machine, cls: PyClass): boolean {
  const isShown = vm.state.followsObjects && !vm.state.hook && isInProject(cls);
  return Boolean(
    isShown || writtenMethod(cls, "__mro_entries__") || writtenMethod(cls, "__call__"),
  );
}

/** `type.__call__`: `__new__`, and then `__init__`. */
export function instantiate(vm: Machine, cls: PyClass, args: Arguments): Value {
  const { state } = vm;
  for (const hook of vm.plugins.along("beforeInstance", metaclassOf(vm, cls).mro)) hook(vm, cls);
  const withClass = { ...args, positional: [cls, ...args.positional] };
  const made = writtenMethod(cls, "__new__")
    ? vm.call(vm.attribute(cls, "__new__"), withClass)
    : { ...followedInstance(vm, cls), args };
  if (made.kind !== "instance" || !made.cls.mro.includes(cls) || state.raised)
    return state.raised ? UNKNOWN : made;
  const init = findMember(made.cls.mro, "__init__");
  const isRefused =
    init?.owner === vm.classes.object && findMember(cls.mro, "__new__")?.owner === init.owner;
  if (cls.doubts.length > 0) loseTrack(made);
  else if (isRefused && args.positional.length + args.keywords.size > 0) {
    raiseBuiltin(vm, "TypeError", `${cls.name}() takes no arguments`);
  }
  if (init) callMember(vm, made, init, args);
  return state.raised ? UNKNOWN : made;
}
