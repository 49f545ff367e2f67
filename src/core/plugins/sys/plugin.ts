import type { Plugin } from "../../evaluator/extension/plugin";
import { literal, tuple, UNKNOWN, type Value } from "../../evaluator/heap/values";
import { blankModule } from "../../evaluator/importing/recorded";
import type { Machine } from "../../evaluator/machine";
import { unchanged } from "../shared/decorators";
import { MODULE_TABLE } from "./modules";

const VERSIONS = { 2: [2, 7, 18], 3: [3, 14] };

function versionInfo(vm: Machine): Value {
  const version = VERSIONS[vm.python].map(literal);
  return {
    ...tuple([...version, ...Array<Value>(5 - version.length).fill(UNKNOWN)]),
    fields: ["major", "minor", "micro"],
  };
}

function implementation(vm: Machine): Value {
  const names = new Map([["name", { value: literal("cpython") }]]);
  return {
    ...blankModule(vm.paths.shared, "sys.implementation", { kind: "build-dependent" }),
    names,
  };
}

/** What `sys`, `os` and `platform` say of the target, which is CPython on Linux. */
export const SYS_PLUGIN: Plugin = {
  ...MODULE_TABLE,
  values: {
    ...MODULE_TABLE.values,
    "sys.version_info": versionInfo,
    "sys.implementation": implementation,
    "sys.platform": (vm) => literal(vm.python === 2 ? "linux2" : "linux"),
    "os.name": () => literal("posix"),
  },
  functions: {
    ...MODULE_TABLE.functions,
    "sys.intern": unchanged,
    "platform.system": () => literal("Linux"),
    "platform.python_implementation": () => literal("CPython"),
  },
};
