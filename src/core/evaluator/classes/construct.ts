import { INHERITANCE_DEPTH_LIMIT, tooMany } from "../../model/limits";
import { linearize } from "../../mro/c3";
import { depthFirst } from "../../mro/depthFirst";
import { findMember, metaclassOf } from "../heap/hierarchy";
import { optionsOf } from "../heap/paths";
import {
  literal,
  NONE,
  positional,
  type Arguments,
  type Binding,
  type Failure,
  type PyClass,
  type Value,
} from "../heap/values";
import { entriesWhere } from "../heap/watchedNames";
import { perhaps, type Machine } from "../machine";
import { addDoubts, addOwnDoubt, creationFails, typeError } from "./failures";
import { bestBase, layOut } from "./layout";
import { createWithHooks } from "./pluginHooks";

const METACLASS_CONFLICT =
  "metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of " +
  "the metaclasses of all its bases";

const IMPLICIT_WRAPPERS = [
  ["__new__", "staticmethod"],
  ["__init_subclass__", "classmethod"],
  ["__class_getitem__", "classmethod"],
] as const;

export function metaclassConflict(...culprits: PyClass[]): Failure {
  return typeError("metaclass-conflict", METACLASS_CONFLICT, ...culprits);
}

/** The most derived among the given metaclass and those of the bases. */
export function winningMetaclass(
  vm: Machine,
  explicit: PyClass | null,
  bases: readonly PyClass[],
): PyClass | Failure {
  let winner = explicit ?? vm.classes.type;
  let holder = explicit;
  for (const base of bases) {
    const candidate = metaclassOf(vm, base);
    if (base.classic || winner.mro.includes(candidate)) continue;
    if (!candidate.mro.includes(winner)) {
      if (winner.doubts.length > 0) continue;
      if (candidate.doubts.length === 0) return metaclassConflict(holder ?? winner, base);
    }
    [winner, holder] = [candidate, base];
  }
  return winner;
}

/** Gives the class its bases, and an order to fall back on if the real one cannot be found. */
export function adoptBases(vm: Machine, cls: PyClass, bases: readonly PyClass[]): void {
  const { object } = vm.classes;
  const isNewStyle = !cls.classic && bases.every((base) => base.classic);
  cls.bases = isNewStyle ? [...bases, object] : [...bases];
  const ancestors = depthFirst(cls.bases, (base) => base.mro).filter((one) => one !== object);
  if (ancestors.length >= INHERITANCE_DEPTH_LIMIT) {
    throw tooMany(cls.name, INHERITANCE_DEPTH_LIMIT, "ancestors");
  }
  cls.mro = cls.classic ? [cls, ...ancestors] : [cls, ...ancestors, object];
  for (const base of bases) addDoubts(cls, ...base.doubts);
}

function orderAncestors(vm: Machine, cls: PyClass): Failure | null {
  const twice = cls.bases.find((base, index) => cls.bases.includes(base, index + 1));
  if (twice) return typeError("duplicate-base", `duplicate base class ${twice.name}`, twice);
  const merged = linearize(cls.bases, (base) => base.mro);
  if (merged.ok) {
    cls.mro = [cls, ...merged.order];
    return null;
  }
  const lead = "Cannot create a consistent method resolution order (MRO) for bases";
  const prefix = vm.python === 2 ? "Error when calling the metaclass bases " : "";
  const names = merged.heads.map(({ name }) => name).join(", ");
  return typeError("inconsistent-mro", `${prefix}${lead} ${names}`, ...merged.heads);
}

function addImplicitMembers(vm: Machine, { members }: PyClass): void {
  for (const [name, type] of IMPLICIT_WRAPPERS) {
    const binding = members.get(name);
    if (binding?.value.kind !== "function") continue;
    members.set(name, { ...binding, value: { kind: "wrapper", type, callee: binding.value } });
  }
  const equality = members.get("__eq__");
  if (vm.python === 3 && equality && !members.has("__hash__")) {
    const generated = { by: "defining __eq__" };
    members.set("__hash__", { value: NONE, generated, maybe: equality.maybe ?? false });
  }
}

/** Follows `work` as a hook on the class, and turns what it is sure to raise into a failure. */
export function runHook(
  vm: Machine,
  hook: NonNullable<Machine["state"]["hook"]>,
  work: () => void,
): Failure | null {
  const { state } = vm;
  const { hook: outer, raised: before, tentative } = state;
  Object.assign(state, { hook, raised: null, tentative: false });
  work();
  const { raised } = state;
  Object.assign(state, { hook: outer, raised: before, tentative });
  if (raised?.error) return creationFails(raised.error.type, raised.error.message);
  if (raised) addOwnDoubt(hook.cls, { kind: "hook-raises", subject: hook.cls.name, by: hook.by });
  return null;
}

function mayBeInstance({ value }: Binding): boolean {
  return optionsOf(value).some(({ kind }) => kind === "instance");
}

function setNames(vm: Machine, cls: PyClass): Failure | null {
  if (vm.python === 2) return null;
  // The hooks may add members, which get no call.
  for (const [name, binding] of entriesWhere(cls.members, mayBeInstance)) {
    for (const value of optionsOf(binding.value)) {
      const found = value.kind === "instance" && findMember(value.cls.mro, "__set_name__");
      if (!found || found.owner.facts) continue;
      const method = vm.attribute(value, "__set_name__");
      const hook = { cls, by: `${found.owner.name}.__set_name__` };
      const call = (): Value => vm.call(method, positional(cls, literal(name)));
      const isSure = !binding.maybe && value === binding.value;
      const failure = runHook(vm, hook, () => (isSure ? call() : perhaps(vm, call)));
      if (failure) return failure;
    }
  }
  return null;
}

function initSubclass(vm: Machine, cls: PyClass, args: Arguments): Failure | null {
  const found = findMember(cls.mro.slice(1), "__init_subclass__");
  const isTrivial = found?.owner === vm.classes.object && args.keywords.size === 0;
  if (!found || isTrivial || vm.python === 2) return null;
  const method = vm.attribute({ kind: "super", after: cls, self: cls }, "__init_subclass__");
  const hook = { cls, by: `${found.owner.name}.__init_subclass__` };
  const call = (callee: Value): Value => vm.call(callee, { ...args, positional: [] });
  const { value } = found.binding;
  // An unknown base comes first, and may pass the call on.
  if (method.kind === "unknown" && value.kind === "wrapper")
    return runHook(vm, hook, () =>
      perhaps(vm, () => call({ kind: "bound", callee: value.callee, self: cls })),
    );
  return runHook(vm, hook, () => call(method));
}

/** What `type.__new__` does, in its order. `args` holds the keywords of the class statement. */
export function construct(
  vm: Machine,
  cls: PyClass,
  metaclass: PyClass,
  bases: readonly PyClass[],
  args: Arguments,
): Failure | null {
  cls.metaclass = metaclass;
  addDoubts(cls, ...metaclass.doubts);
  adoptBases(vm, cls, bases);
  return createWithHooks(vm, cls, args, (finalBases, keywords) => {
    if (finalBases !== cls.bases) adoptBases(vm, cls, finalBases);
    const best = bestBase(cls.bases.filter((base) => !base.classic)) ?? vm.classes.object;
    if (best.kind !== "class") return best;
    const failure = layOut(cls, best) ?? orderAncestors(vm, cls);
    addImplicitMembers(vm, cls);
    const customOrder = findMember(metaclass.mro, "mro")?.owner;
    if (customOrder && customOrder !== vm.classes.type) {
      addOwnDoubt(cls, { kind: "custom-mro", subject: customOrder.name });
      return null;
    }
    return failure ?? setNames(vm, cls) ?? initSubclass(vm, cls, keywords);
  });
}
