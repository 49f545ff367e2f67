import type { Expression } from "../../../syntax/tree";
import { namesBoundIn } from "../../evaluate/names";
import { metaclassOf } from "../../heap/hierarchy";
import { runtimeName } from "../../heap/scopes";
import { UNKNOWN, type Binding, type Namespace, type PyClass, type Value } from "../../heap/values";
import { WatchedNames } from "../../heap/watchedNames";
import type { Machine } from "../../machine";
import type { WatchedScope } from "../bodies";
import { areHeirsSought, ModuleRecord, recordOf } from "../evaluation";

// What is steady is the same after a module's run as it was at some place in that run.

/** Where a statement stands in a finished module. */
export interface Spot {
  vm: Machine;
  record: ModuleRecord;
  /** The innermost scope that has run. */
  scope: WatchedScope;
  start: number;
  /** What the class bodies between that scope and the statement have bound. Null if there are none. */
  inner: ReadonlySet<string> | null;
}

function isPatched({ record }: Spot, target: object, key: string): boolean {
  return record.view.some((batch) => batch.get(target)?.has(key));
}

/** The modules of a cycle share one view, and write to each other directly. */
function ranAlongside({ record }: Spot, { owner }: Namespace): boolean {
  return owner instanceof ModuleRecord && owner.view === record.view;
}

/** Null if it is not steady, and "unbound" if the module never binds it. */
function bindingAt(spot: Spot, written: string): Binding | "unbound" | null {
  const { scope, start, inner } = spot;
  if (inner && (inner.has(written) || written.startsWith("__"))) return null;
  const name = runtimeName(scope, written);
  for (const names of [scope.names, scope.module.names]) {
    if (!(names instanceof WatchedNames) || isPatched(spot, names, name)) return null;
    if (names.interest.bound.has(name)) return names.boundOnceBefore(name, start);
  }
  return namesBoundIn(scope.source).has(name) ? null : "unbound";
}

/** Null unless it is a name that the module never binds. */
export function unboundName(spot: Spot, node: Expression): string | null {
  return node.kind === "name" && bindingAt(spot, node.name) === "unbound" ? node.name : null;
}

function plainValue(binding: Binding | null | undefined): Value | null {
  return binding && !binding.load && !binding.maybe ? binding.value : null;
}

function fallbackFor(spot: Spot, name: string): Value | null {
  const { builtins } = spot.vm.modules;
  if (isPatched(spot, builtins.names, name)) return null;
  const { module } = spot.scope;
  const isOpen = module.openBecause !== null || isPatched(spot, module, "openBecause");
  return spot.vm.modules.member(builtins, name) ?? (isOpen ? null : UNKNOWN);
}

/** What a name or a module's attribute gives, if that is steady. What the value holds may not be. */
export function steadyValue(spot: Spot, node: Expression): Value | null {
  if (node.kind === "name") {
    const binding = bindingAt(spot, node.name);
    return binding === "unbound" ? fallbackFor(spot, node.name) : plainValue(binding);
  }
  if (node.kind !== "attribute" || node.name.startsWith("__")) return null;
  const module = steadyValue(spot, node.object);
  if (module?.kind !== "module") return null;
  const { names } = module;
  if (!recordOf(module) || ranAlongside(spot, names) || isPatched(spot, names, node.name))
    return null;
  return plainValue(names.get(node.name));
}

function neverHas(spot: Spot, { members }: PyClass, name: string): boolean {
  if (isPatched(spot, members, name)) return false;
  if (members instanceof WatchedNames) return !members.interest.bound.has(name);
  return !members.has(name) && !ranAlongside(spot, members);
}

/** A decorator that makes slots may have been applied at any time, and other doubts may have come late. */
function hasSteadyShape(spot: Spot, cls: PyClass): boolean {
  return (
    !cls.members.get("__slots__")?.generated &&
    cls.doubts.every(({ kind }) => kind === "unknown-base") &&
    !isPatched(spot, cls.members, "__slots__") &&
    !isPatched(spot, cls, "doubts")
  );
}

/** Whether a class can gain or lose a subclass there with no code run, and none the wiser. */
export function isQuietBase(spot: Spot, base: Value | null): boolean {
  const { vm, record } = spot;
  const { object, type } = vm.classes;
  if (base?.kind === "unknown") return !areHeirsSought(record);
  if (base?.kind !== "class" || metaclassOf(vm, base) !== type) return false;
  const isQuiet = (cls: PyClass): boolean =>
    cls === object || (neverHas(spot, cls, "__init_subclass__") && hasSteadyShape(spot, cls));
  return (
    vm.plugins.along("initSubclass", base.mro).length === 0 &&
    base.mro.every((cls) => isQuiet(cls) && !areHeirsSought(cls))
  );
}
