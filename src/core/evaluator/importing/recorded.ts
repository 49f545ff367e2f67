import type { Reason } from "../../model/doubts/reasons";
import type { RecordedName, Recordings } from "../../recorded/format";
import { literal, tuple, UNKNOWN, type Binding, type PyModule, type Value } from "../heap/values";
import type { Machine } from "../machine";

const VERSIONS = { 2: [2, 7, 18], 3: [3, 14] };

export function blankModule(name: string, openBecause: Reason | null = null): PyModule {
  return { kind: "module", name, names: new Map(), source: null, openBecause, loading: false };
}

/** The values that depend on which Python is meant, or that a recording cannot hold. */
function fixedValue(vm: Machine, dotted: string): Value | undefined {
  const version = VERSIONS[vm.python].map(literal);
  switch (dotted) {
    case "sys.version_info":
      return {
        ...tuple([...version, ...Array<Value>(5 - version.length).fill(UNKNOWN)]),
        fields: ["major", "minor", "micro"],
      };
    case "sys.platform":
      return literal(vm.python === 2 ? "linux2" : "linux");
    case "os.name":
      return literal("posix");
    case "typing.TYPE_CHECKING":
      return literal(false);
    default:
      return undefined;
  }
}

function implementation(): Value {
  const names = new Map([["name", { value: literal("cpython") }]]);
  return { ...blankModule("sys.implementation", { kind: "build-dependent" }), names };
}

function recordedBinding(
  vm: Machine,
  dotted: string,
  entry: RecordedName,
  load: (module: string) => Value,
): Binding {
  const { class: ref, module, alias } = entry;
  const lazy = (get: () => Value): Binding => ({ value: UNKNOWN, load: get });
  const fixed = fixedValue(vm, dotted);
  if (fixed) return { value: fixed };
  if (ref) return lazy(() => vm.classes.recorded(ref));
  if (module) return lazy(() => load(module));
  if (alias) {
    return lazy(() => ({
      kind: "alias",
      origin: vm.classes.recorded(alias),
      maker: "typing",
      isNamed: true,
      args: null,
    }));
  }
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
  if (!facts) return blankModule(name, { kind: "module-facts-missing", module: name });
  const isOtherVersion =
    recordings.shelfOf(name) === "pack" || (vm.python === 2 && name !== "builtins");
  const module = blankModule(name, isOtherVersion ? { kind: "not-recorded", module: name } : null);
  for (const [key, entry] of Object.entries(facts.names)) {
    module.names.set(key, recordedBinding(vm, `${name}.${key}`, entry, load));
  }
  if (name === "sys") module.names.set("implementation", { value: implementation() });
  if (facts.all) module.names.set("__all__", { value: tuple(facts.all.map(literal)) });
  return module;
}
