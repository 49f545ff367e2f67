import type { Reason } from "../../model/doubts/reasons";
import type { RecordedName, Recordings } from "../../recorded/format";
import type { Owner } from "../heap/journal";
import {
  literal,
  tuple,
  UNKNOWN,
  type Binding,
  type Namespace,
  type PyModule,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";

export function blankModule(
  owner: Owner,
  name: string,
  openBecause: Reason | null = null,
): PyModule {
  const names: Namespace = Object.assign(new Map(), { owner });
  return { kind: "module", name, names, source: null, openBecause, file: null, folders: null };
}

function recordedBinding(
  vm: Machine,
  dotted: string,
  entry: RecordedName,
  load: (module: string) => Value,
): Binding {
  const { class: ref, module, alias } = entry;
  const lazy = (get: () => Value): Binding => {
    let value: Value | undefined;
    return { value: UNKNOWN, load: () => (value ??= get()) };
  };
  const fixed = vm.plugins.named("values", dotted)?.(vm);
  if (fixed) return { value: fixed };
  if (ref) return lazy(() => vm.classes.recorded(ref));
  if (module) return lazy(() => load(module));
  if (alias)
    return lazy(() => vm.plugins.generics?.namedAlias(vm.classes.recorded(alias)) ?? UNKNOWN);
  if (entry.function) return { value: { kind: "native", name: entry.function } };
  return {
    value: entry.value === undefined ? { kind: "unknown", name: dotted } : literal(entry.value),
  };
}

export function recordedModule(
  vm: Machine,
  recordings: Recordings,
  name: string,
  load: (module: string) => Value,
): PyModule {
  const facts = recordings.module(name);
  if (!facts)
    return blankModule(vm.paths.shared, name, { kind: "module-facts-missing", module: name });
  const isOtherVersion =
    recordings.shelfOf(name) === "pack" || (vm.python === 2 && name !== "builtins");
  const module = blankModule(
    vm.paths.shared,
    name,
    isOtherVersion ? { kind: "not-recorded", module: name } : null,
  );
  for (const [key, entry] of Object.entries(facts.names)) {
    module.names.set(key, recordedBinding(vm, `${name}.${key}`, entry, load));
  }

  if (facts.all) module.names.set("__all__", { value: tuple(facts.all.map(literal)) });
  return module;
}
