import type { Native } from "../builtins/native";
import { BUILTINS } from "../builtins/natives";
import { unlessUnderWay } from "../builtins/reentry";
import { findMember } from "../heap/hierarchy";
import { eitherOf, valueOf } from "../heap/paths";
import { argumentValues, classesBehind, isSourceClass, valuesBehind } from "../heap/provenance";
import {
  NONE,
  UNKNOWN,
  type Arguments,
  type PyClass,
  type PyFunction,
  type Value,
} from "../heap/values";
import {
  isGraceSpent,
  perhaps,
  raiseBuiltin,
  raiseInObjects,
  showsObjects,
  spendStep,
  STEP_BUDGET,
  type Machine,
} from "../machine";
import { startGenerator } from "../objects/generators";
import { followedInstance, lacks, loseTrack } from "../objects/instances";
import { writesElsewhere } from "../objects/instantiate";
import { arityError } from "./arity";
import { runFunction } from "./functions";
import { makeInstance } from "./makeInstance";
import { possibleMethods } from "./narrowing";
import { aliasOf } from "./subscripts";
import { callRecorded, callUnknown, handOver, skipFunction } from "./unfollowed";

const DEEPEST_CALL = 16;
const MOST_BLIND_ROUNDS = 2;
/** The steps for a call that may shape a class. */
const CLASS_BUDGET = 30_000;
/** Those for decorating a function or making an object, which large projects do thousands of times. */
const SMALL_BUDGET = 500;
const CLASS_GETITEM = ".__class_getitem__";

function withSelf(self: Value, args: Arguments): Arguments {
  return { ...args, positional: [self, ...args.positional] };
}

/** Whatever is spent, a metaclass is followed to the class that it makes. */
function mayEnter(vm: Machine, callee: PyFunction): boolean {
  const { node } = callee;
  const { callDepth, hook } = vm.state;
  if (callDepth >= DEEPEST_CALL || (node.kind === "def" && node.isAsync)) return false;
  const makesClass = hook?.requests && node.kind === "def" && node.name === "__new__";
  // A call in a loop at the top level gets steps of its own.
  if (!vm.state.isInCall || !isGraceSpent(vm)) return true;
  return makesClass ? callDepth < DEEPEST_CALL / 2 : callDepth === 0 && writesElsewhere(callee);
}

/** Gives an outermost call its steps. They count toward those of a loop around it too. */
function withinBudget(vm: Machine, shapesClass: boolean, steps: number, work: () => Value): Value {
  const { state } = vm;
  if (state.callDepth > 0 || state.isInCall) return work();
  const outer = state.fuel;
  const own = state.hook || shapesClass ? CLASS_BUDGET : steps;
  const given = (state.fuel = outer < 0 ? Math.min(own, SMALL_BUDGET) : own);
  [state.shapesClass, state.isInCall] = [shapesClass, true];
  try {
    return work();
  } finally {
    [state.fuel, state.isInCall] = [outer - (given - state.fuel), false];
  }
}

function isVague(value: Value): boolean {
  if (value.kind === "either") return value.options.some(isVague);
  return value.kind === "unknown" || (value.kind === "sequence" && !value.items);
}

/** Whether what a call works on is not known. That is its first argument, or a method's second. */
function isBlind({ positional }: Arguments): boolean {
  const subject = positional[positional[0]?.kind === "instance" ? 1 : 0];
  return subject !== undefined && isVague(subject) && !positional.some(isSourceClass);
}

/** A recursion over unknown values never reaches its end, and its later rounds tell nothing new. */
function callFunction(vm: Machine, callee: PyFunction, args: Arguments): Value {
  const { node } = callee;
  if (!mayEnter(vm, callee)) return skipFunction(vm, callee, args);
  if (!isBlind(args)) return followCall(vm, callee, args);
  const { blindCalls } = vm.state;
  if (blindCalls.filter((other) => other === node).length >= MOST_BLIND_ROUNDS)
    return skipFunction(vm, callee, args);
  blindCalls.push(node);
  try {
    return followCall(vm, callee, args);
  } finally {
    blindCalls.pop();
  }
}

function followCall(vm: Machine, callee: PyFunction, args: Arguments): Value {
  const { node } = callee;
  const isChecked =
    vm.state.callDepth === 0 ||
    !vm.state.hook ||
    (node.kind === "def" && node.name === "__init_subclass__");
  const makesObject = vm.state.followsObjects && node.kind === "def" && node.name === "__call__";
  const mismatch =
    (vm.state.hook || vm.state.hasObjects || makesObject) && isChecked && arityError(callee, args);
  if (mismatch) {
    raiseBuiltin(vm, "TypeError", mismatch);
    return UNKNOWN;
  }
  if (vm.state.callDepth === 0) vm.state.callEpoch = vm.paths.epoch;
  const shapesClass = vm.state.callDepth === 0 && classesBehind(argumentValues(args)).length > 0;
  const [first, last] = [args.positional[0], args.positional.at(-1)];
  const isRoutine =
    last?.kind === "function" || (first?.kind === "instance" && !vm.state.followsObjects);
  const run = (): Value => runFunction(vm, callee, args);
  return withinBudget(vm, shapesClass, isRoutine ? SMALL_BUDGET : STEP_BUDGET, () =>
    node.kind === "def" && node.isGenerator ? startGenerator(vm, run) : run(),
  );
}

function callClass(vm: Machine, cls: PyClass, args: Arguments): Value {
  const builtin = cls.facts && BUILTINS.get(`${cls.module}.${cls.qualname}`);
  const native = builtin ?? vm.plugins.ofClass("functions", cls);
  const modelled = native?.(vm, args);
  if (modelled) return modelled;
  if (native && cls.facts) return callRecorded(vm, `${cls.module}.${cls.qualname}`, args);
  if (cls.origin === "unknown") return handOver(vm, args);
  const custom = cls.metaclass && findMember(cls.metaclass.mro, "__call__");
  const steps = vm.state.followsObjects ? STEP_BUDGET : SMALL_BUDGET;
  if (custom && custom.owner !== vm.classes.type) {
    return withinBudget(vm, false, STEP_BUDGET, () =>
      call(vm, valueOf(custom.binding), withSelf(cls, args)),
    );
  }
  if (!cls.mro.includes(vm.classes.type))
    return withinBudget(vm, false, steps, () => makeInstance(vm, cls, args));
  const made = call(vm, vm.attribute(cls, "__new__"), withSelf(cls, args));
  const { hook } = vm.state;
  const subject =
    made.kind !== "class" && hook?.requests && hook.cls.metaclass === cls ? hook.cls : made;
  const init =
    subject.kind === "class" && subject.metaclass?.mro.includes(cls) && subject.metaclass;
  const initialize = (): Value =>
    init ? vm.call(vm.attribute(init, "__init__"), withSelf(subject, args)) : NONE;
  if (subject === made) initialize();
  else perhaps(vm, initialize);
  return made;
}

/** A recorded `__new__`. */
const blankInstance: Native = (vm, args) => {
  const [cls, ...positional] = args.positional;
  if (cls?.kind !== "class" || cls.mro.includes(vm.classes.type)) return undefined;
  const made = { ...followedInstance(vm, cls), args: { ...args, positional } };
  loseTrack(made);
  return made;
};

function callNative(vm: Machine, name: string, args: Arguments, options?: Arguments): Value {
  if (name.endsWith(CLASS_GETITEM)) {
    const [cls, index = UNKNOWN] = args.positional;
    if (cls?.kind !== "class") return UNKNOWN;
    const hook = vm.plugins.named("subscripts", name.slice(0, -CLASS_GETITEM.length));
    return hook?.(vm, cls, index) ?? aliasOf({ origin: cls }, index);
  }
  const native =
    BUILTINS.get(name) ??
    vm.plugins.named("functions", name) ??
    (name.endsWith(".__new__") ? blankInstance : undefined);
  return native?.(vm, args, options) ?? callRecorded(vm, name, args);
}

/** The decorators that a name may stand for share one budget, as each may lead to further choices. */
function callEach(vm: Machine, callees: readonly Value[], args: Arguments): Value {
  const { raised, followsObjects, isInCall } = vm.state;
  const work = (): Value => {
    const paths = callees.map((callee) => {
      vm.state.raised = raised;
      return vm.paths.attempt(() => call(vm, callee, args));
    });
    vm.state.raised = raised;
    vm.paths.join(paths.map(({ changes }) => changes));
    return eitherOf(paths.map(({ result }) => result));
  };
  const decorates = !args.call && args.positional.length === 1 && !isInCall && !followsObjects;
  return decorates && classesBehind(args.positional).length === 0
    ? withinBudget(vm, false, SMALL_BUDGET, work)
    : work();
}

/** What is read from an object in doubt may still be its class's method. */
function callMethodsBehind(vm: Machine, callee: Value, args: Arguments): void {
  if (!showsObjects(vm.state)) return;
  for (const method of valuesBehind([callee]))
    if (method.kind === "bound")
      perhaps(vm, () => unlessUnderWay(method, () => call(vm, method, args)));
}

export function call(vm: Machine, callee: Value, args: Arguments): Value {
  spendStep(vm);
  // Its callee or an argument has raised.
  if (vm.state.raised && showsObjects(vm.state)) return UNKNOWN;
  switch (callee.kind) {
    case "function":
      if (callee.scope.source.isStub) return handOver(vm, args);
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
      return callee.type === "staticmethod" ? call(vm, callee.callee, args) : handOver(vm, args);
    case "instance": {
      if (callee.state && lacks(vm, callee, "__call__")) return raiseInObjects(vm, "TypeError");
      const method = vm.attribute(callee, "__call__");
      return method.kind === "bound" ? call(vm, method, args) : handOver(vm, args);
    }
    case "either":
      return callEach(vm, callee.options, args);
    case "unknown": {
      const methods = possibleMethods(vm, callee, args);
      if (methods) return callEach(vm, methods, args);
      const recorded = callee.name && !callee.reason && vm.plugins.named("functions", callee.name);
      const helper =
        recorded || vm.plugins.named("lookalikes", callee.name?.split(".").at(-1) ?? "");
      if (!helper) callMethodsBehind(vm, callee, args);
      return helper?.(vm, args) ?? callUnknown(vm, callee, args);
    }
    default:
      return handOver(vm, args);
  }
}
