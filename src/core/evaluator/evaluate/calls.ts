import { BUILTINS } from "../builtins/natives";
import { forgetContents } from "../heap/containers";
import { findMember, markAltered } from "../heap/hierarchy";
import { eitherOf, valueOf } from "../heap/paths";
import { UNKNOWN, type Arguments, type PyClass, type PyFunction, type Value } from "../heap/values";
import { raiseBuiltin, spendStep, withBudget, type Machine } from "../machine";
import { loseTrack } from "../objects/instances";
import { instantiate, isWorthFollowing } from "../objects/instantiate";
import { arityError } from "./arity";
import { runFunction } from "./functions";
import { aliasOf } from "./subscripts";

const DEEPEST_CALL = 16;
const CLASS_GETITEM = ".__class_getitem__";

function withSelf(self: Value, args: Arguments): Arguments {
  return { ...args, positional: [self, ...args.positional] };
}

/** A call that cannot be followed may change whatever it is given. */
function unfollowed(vm: Machine, args: Arguments, isBuiltIn = false): Value {
  const { hook } = vm.state;
  vm.state.risks++;
  for (const value of [...args.positional, ...args.keywords.values()]) {
    // Built-in functions change only the container whose method they are, and set no attributes.
    if (!isBuiltIn || value === args.positional[0]) forgetContents(value);
    if (value.kind === "instance" && !isBuiltIn) loseTrack(value);
    if (hook && value === hook.cls) markAltered(hook.cls, hook.by, "data");
  }
  return UNKNOWN;
}

function callFunction(vm: Machine, callee: PyFunction, args: Arguments): Value {
  const { node } = callee;
  const isDeferred = node.kind === "def" && (node.isGenerator || node.isAsync);
  if (isDeferred || vm.state.callDepth >= DEEPEST_CALL) return unfollowed(vm, args);
  const isChecked =
    vm.state.callDepth === 0 || (node.kind === "def" && node.name === "__init_subclass__");
  const mismatch = (vm.state.hook || vm.state.hasObjects) && isChecked && arityError(callee, args);
  if (mismatch) {
    raiseBuiltin(vm, "TypeError", mismatch);
    return UNKNOWN;
  }
  if (vm.state.callDepth === 0) vm.state.callEpoch = vm.paths.epoch;
  return withBudget(
    vm,
    () => runFunction(vm, callee, args),
    () => unfollowed(vm, args),
  );
}

function makeInstance(vm: Machine, cls: PyClass, args: Arguments): Value {
  vm.state.risks++;
  if (isWorthFollowing(vm, cls)) {
    vm.state.hasObjects ||= vm.state.followsObjects;
    return instantiate(vm, cls, args);
  }
  // The instance may keep what it is given, and change it later.
  if (vm.state.hook) unfollowed(vm, args);
  else
    for (const value of args.positional)
      if (value.kind === "instance" && cls.module !== "builtins") loseTrack(value);
  return { kind: "instance", cls, state: null, args };
}

function callClass(vm: Machine, cls: PyClass, args: Arguments): Value {
  const builtin = cls.facts && BUILTINS.get(`${cls.module}.${cls.qualname}`);
  const native = builtin ?? vm.plugins.ofClass("functions", cls);
  const modelled = native?.(vm, args);
  if (modelled) return modelled;
  if (native && cls.facts) return unfollowed(vm, args);
  if (cls.origin === "unknown") return unfollowed(vm, args);
  const custom = cls.metaclass && findMember(cls.metaclass.mro, "__call__");
  if (custom && custom.owner !== vm.classes.type) {
    return call(vm, valueOf(custom.binding), withSelf(cls, args));
  }
  if (!cls.mro.includes(vm.classes.type)) return makeInstance(vm, cls, args);
  const made = call(vm, vm.attribute(cls, "__new__"), withSelf(cls, args));
  const init = made.kind === "class" && made.metaclass?.mro.includes(cls) && made.metaclass;
  if (init) call(vm, vm.attribute(init, "__init__"), withSelf(made, args));
  return made;
}

function callNative(vm: Machine, name: string, args: Arguments, options?: Arguments): Value {
  if (name.endsWith(CLASS_GETITEM)) {
    const [cls, index = UNKNOWN] = args.positional;
    if (cls?.kind !== "class") return UNKNOWN;
    const hook = vm.plugins.named("subscripts", name.slice(0, -CLASS_GETITEM.length));
    return hook?.(vm, cls, index) ?? aliasOf({ origin: cls }, index);
  }
  const native = BUILTINS.get(name) ?? vm.plugins.named("functions", name);
  return native?.(vm, args, options) ?? unfollowed(vm, args, name.startsWith("builtins."));
}

export function call(vm: Machine, callee: Value, args: Arguments): Value {
  spendStep(vm);
  switch (callee.kind) {
    case "function":
      return vm.plugins.ofFunction(callee)?.(vm, args) ?? callFunction(vm, callee, args);
    case "bound":
      return call(vm, callee.callee, withSelf(callee.self, args));
    case "class":
      return callClass(vm, callee, args);
    case "alias":
      return callClass(vm, callee.origin, args);
    case "native":
      return callNative(vm, callee.name, args, callee.options);
    case "wrapper":
      return callee.type === "staticmethod" ? call(vm, callee.callee, args) : UNKNOWN;
    case "instance": {
      const method = vm.attribute(callee, "__call__");
      return method.kind === "bound" ? call(vm, method, args) : unfollowed(vm, args);
    }
    case "either": {
      const { raised } = vm.state;
      const paths = callee.options.map((option) => vm.paths.attempt(() => call(vm, option, args)));
      vm.state.raised = raised;
      vm.paths.join(paths.map(({ changes }) => changes));
      return eitherOf(paths.map(({ result }) => result));
    }
    case "unknown": {
      const helper = vm.plugins.named("lookalikes", callee.name?.split(".").at(-1) ?? "");
      return helper?.(vm, args) ?? unfollowed(vm, args);
    }
    default:
      return unfollowed(vm, args);
  }
}
