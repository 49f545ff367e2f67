import type { Native } from "../../evaluator/builtins/native";
import { truthOf } from "../../evaluator/evaluate/truth";
import type { Plugin } from "../../evaluator/extension/plugin";
import { NONE, positional } from "../../evaluator/heap/values";
import { classDecorator } from "../shared/decorators";
import { resolveBases, withFields } from "../shared/factories";
import { makeDataclass } from "./decorator";
import { FROZEN_DELATTR, FROZEN_SETATTR, INIT, initDataclass, refuseChange } from "./methods";
import { REFLECTION } from "./reflection";
import { twinOf } from "./slots";

const inPlace = classDecorator((cls, vm, options) => makeDataclass(vm, cls, options));

/** As a decorator, the class with slots takes the place of the written one, and is shown as it. */
const dataclass: Native = (vm, args, options = args) => {
  const [cls] = args.positional;
  const { hook } = vm.state;
  const hasSlots = truthOf(vm, options.keywords.get("slots") ?? NONE);
  if (cls?.kind !== "class" || !hasSlots || (hook?.isDecorator && hook.cls === cls) || !args.call)
    return inPlace(vm, args, options);
  const twin = inPlace(vm, positional(twinOf(vm, cls, args)), options);
  const keywords = new Map([...options.keywords].filter(([name]) => !name.includes("slot")));
  inPlace(vm, args, { ...options, keywords });
  return twin;
};

export const DATACLASSES_PLUGIN: Plugin = {
  properties: REFLECTION.properties,
  meddlers: { "dataclasses._process_class": true, "dataclasses._set_new_attribute": true },
  functions: {
    ...REFLECTION.functions,
    "dataclasses.dataclass": (vm, args, options) =>
      args.positional.length > 0
        ? dataclass(vm, args, options ?? args)
        : { kind: "native", name: "dataclasses.dataclass", options: args },
    "dataclasses.field": (vm, args) => {
      const cls = vm.classes.recorded("dataclasses:Field");
      return { kind: "instance", cls, state: null, args };
    },
    "dataclasses.make_dataclass": withFields(
      "make_dataclass()",
      (vm, args) => resolveBases(vm, args, args.keywords.get("bases")),
      "sets",
    ),
  },
  generatedMethods: {
    [INIT]: initDataclass,
    [FROZEN_SETATTR]: refuseChange("assign to"),
    [FROZEN_DELATTR]: refuseChange("delete"),
  },
};
