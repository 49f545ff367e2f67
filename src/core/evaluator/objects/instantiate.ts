import { dict } from "../heap/containers";
import { findMember, isInProject, metaclassOf } from "../heap/hierarchy";
import { argumentValues, classesBehind } from "../heap/provenance";
import { UNKNOWN, type Arguments, type Instance, type PyClass, type Value } from "../heap/values";
import { mentions } from "../importing/reliance";
import { raiseBuiltin, type Machine } from "../machine";
import { callMember, followedInstance, forEachMember, loseTrack, writtenMethod } from "./instances";
import { mayBeReplaced } from "./members";

/** A write to an attribute of anything but the instance. */
const WRITES_ELSEWHERE =
  /\bsetattr\((?!self\b)|(?:__class__|type\(self\)|(?<![\w.])(?!self\b)\w+)\.\w+ *=(?!=)/;

export function writesElsewhere(value: Value | undefined): boolean {
  if (value?.kind !== "function") return value?.kind === "wrapper" && writesElsewhere(value.callee);
  return mentions(value, WRITES_ELSEWHERE);
}

/** Following `__init__` takes time, so unless it can matter at once, it waits until the instance is used. */
export function isWorthFollowing(vm: Machine, cls: PyClass, args: Arguments): boolean {
  if (cls.facts) return false;
  if (vm.state.hook || (vm.state.followsObjects && isInProject(cls))) return true;
  if (["__mro_entries__", "__call__", "__get__"].some((name) => writtenMethod(cls, name)))
    return true;
  const values = argumentValues(args);
  // Other modules cannot make up for it later, and they use the registries that a module keeps.
  if (
    args.call?.scope.kind === "module" &&
    values.every(({ kind }) => kind === "literal" || kind === "either")
  )
    return true;
  const mayReachClass = vm.state.callDepth === 0 || classesBehind(values).length > 0;
  return (
    mayReachClass && cls.mro.some(({ members }) => writesElsewhere(members.get("__init__")?.value))
  );
}

/** Follows the `__init__` that was put off. */
export function wake(vm: Machine, instance: Instance): void {
  const { hook, shapesClass, callDepth } = vm.state;
  const mayMatter = hook ?? (shapesClass || callDepth === 0);
  if (!instance.isPending || !mayMatter || instance.owner !== vm.paths.owner) return;
  instance.isPending = false;
  instance.state = dict(vm);
  const { raised, tentative } = vm.state;
  vm.state.tentative = false;
  const init = findMember(instance.cls.mro, "__init__");
  if (init) callMember(vm, instance, init, instance.args);
  if (vm.state.raised !== raised || instance.cls.doubts.length > 0) loseTrack(instance);
  // The state is as old as the instance, so what this path does to it from here on can be undone.
  instance.state.entries.birth = 0;
  Object.assign(vm.state, { raised, tentative });
}

/** `type.__call__`: `__new__`, and then `__init__`. */
export function instantiate(vm: Machine, cls: PyClass, args: Arguments): Value {
  const { state } = vm;
  // These checks are those of `object.__new__`, which the `__new__` of another built-in does not call.
  const maker = findMember(cls.mro, "__new__")?.owner;
  const isChecked = maker?.module !== "builtins" || maker === vm.classes.object;
  if (isChecked)
    for (const hook of vm.plugins.along("beforeInstance", metaclassOf(vm, cls).mro)) hook(vm, cls);
  const withClass = { ...args, positional: [cls, ...args.positional] };
  const made = writtenMethod(cls, "__new__")
    ? vm.call(vm.attribute(cls, "__new__"), withClass)
    : followedInstance(vm, cls, args);
  if (made.kind !== "instance" || !made.cls.mro.includes(cls) || state.raised)
    return state.raised ? UNKNOWN : made;
  const init = findMember(made.cls.mro, "__init__");
  const isRefused =
    init?.owner === vm.classes.object && findMember(cls.mro, "__new__")?.owner === init.owner;
  const mayDiffer =
    state.followsObjects && ["__new__", "__init__"].some((name) => mayBeReplaced(cls, name));
  if (cls.doubts.length > 0 || mayDiffer) loseTrack(made);
  else if (isRefused && args.positional.length + args.keywords.size > 0) {
    raiseBuiltin(vm, "TypeError", `${cls.name}() takes no arguments`);
  }
  forEachMember(vm, made, "__init__", (found) => found && callMember(vm, made, found, args));
  return state.raised ? UNKNOWN : made;
}
