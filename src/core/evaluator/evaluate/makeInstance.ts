import { positional, type Arguments, type PyClass, type Value } from "../heap/values";
import type { Machine } from "../machine";
import { instantiate, isWorthFollowing } from "../objects/instantiate";
import { callRecorded } from "./unfollowed";

export function makeInstance(vm: Machine, cls: PyClass, args: Arguments): Value {
  vm.state.risks++;
  if (isWorthFollowing(vm, cls, args)) {
    vm.state.hasObjects ||= vm.state.followsObjects;
    return instantiate(vm, cls, args);
  }
  if (cls.facts)
    callRecorded(
      vm,
      `${cls.module}.${cls.qualname}.__init__`,
      cls.module === "builtins" ? positional() : args,
    );
  return { kind: "instance", cls, state: null, args, owner: vm.paths.owner, isPending: !cls.facts };
}
