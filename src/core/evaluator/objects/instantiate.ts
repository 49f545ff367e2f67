import { dict } from "../heap/containers";
import { findMember, isInProject, metaclassOf } from "../heap/hierarchy";
import { argumentValues, classesBehind } from "../heap/provenance";
import { UNKNOWN, type Arguments, type Instance, type PyClass, type Value } from "../heap/values";
import { raiseBuiltin, type Machine } from "../machine";
import { callMember, followedInstance, loseTrack, writtenMethod } from "./instances";

/** Whether making an instance may write to a class, going by the text. */
function mayTouchClasses({ mro }: PyClass): boolean {
  return mro.some(
    (owner) =>
      owner.creation &&
      ["__new__", "__init__"].some((name) => {
        const value = owner.members.get(name)?.value;
        if (!value) return false;
        if (value.kind !== "function" || value.node.kind !== "def") return true;
        const { node } = value;
        return ["setattr(", "__class__.", "type(self).", `${owner.name}.`].some((text) =>
          node.mayMention(text),
        );
      }),
  );
}

/** Following `__init__` takes time, so unless it can matter at once, it waits until the instance is used. */
export function isWorthFollowing(vm: Machine, cls: PyClass, args: Arguments): boolean {
  if (cls.facts) return false;
  const { followsObjects, hook } = vm.state;
  // Other modules cannot make up for it later, and they use what a module keeps under a name.
  if (hook || args.call?.scope.kind === "module" || (followsObjects && isInProject(cls)))
    return true;
  return mayTouchClasses(cls) || classesBehind(argumentValues(args)).length > 0;
}

/** Follows the `__init__` that was put off. */
export function wake(vm: Machine, instance: Instance): void {
  if (!instance.isPending || instance.owner !== vm.paths.owner) return;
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
