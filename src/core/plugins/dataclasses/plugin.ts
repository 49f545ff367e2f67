import type { Plugin } from "../../evaluator/extension/plugin";
import { classDecorator } from "../shared/decorators";
import { resolveBases, withFields } from "../shared/factories";
import { makeDataclass } from "./decorator";
import { FROZEN_DELATTR, FROZEN_SETATTR, INIT, initDataclass, refuseChange } from "./methods";

const dataclass = classDecorator((cls, vm, options) => makeDataclass(vm, cls, options));

export const DATACLASSES_PLUGIN: Plugin = {
  functions: {
    "dataclasses.dataclass": (vm, args, options) =>
      args.positional.length > 0
        ? dataclass(vm, args, options ?? args)
        : { kind: "native", name: "dataclasses.dataclass", options: args },
    "dataclasses.field": (vm, args) => {
      const cls = vm.classes.recorded("dataclasses:Field");
      return { kind: "instance", cls, state: null, args };
    },
    "dataclasses.make_dataclass": withFields("make_dataclass()", (vm, args) =>
      resolveBases(vm, args, args.keywords.get("bases")),
    ),
  },
  generatedMethods: {
    [INIT]: initDataclass,
    [FROZEN_SETATTR]: refuseChange("assign to"),
    [FROZEN_DELATTR]: refuseChange("delete"),
  },
};
