import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { markAltered } from "../../evaluator/heap/hierarchy";
import { INERT } from "../../evaluator/heap/values";
import { declares, each } from "../shared/declarations";
import { classDecorator, unchanged } from "../shared/decorators";
import { makeAttrsClass } from "./decorator";
import { FIELD } from "./fields";
import { Options, type Flavour } from "./options";

const CLASSIC = ["weakref_slot", "match_args"];
const MODERN = [...CLASSIC, "slots", "auto_detect", "auto_exc"];

/** The hook for a decorator, under `name` and the names that a recording knows it by. */
function decorator(name: string, flavour: Flavour, ...aliases: string[]): Record<string, Native> {
  const apply = classDecorator((cls, vm, args) => {
    const { hook } = vm.state;
    const isDecorator = hook?.isDecorator && hook.cls === cls;
    const by = isDecorator ? hook.by : flavour.by;
    const options = new Options(vm, cls, { ...flavour, by }, args);
    // Slots need a second class, and outside a decorator the first one stays in use.
    if (!isDecorator && options.isOn("slots") !== false) {
      markAltered(cls, { by, reach: "anything" });
      return null;
    }
    return makeAttrsClass(vm, cls, options);
  });
  const native: Native = (vm, args, options) =>
    args.positional.length > 0
      ? apply(vm, args, options ?? args)
      : { kind: "native", name, options: args };
  return Object.fromEntries([name, ...aliases].map((key) => [key, native]));
}

export const ATTRS_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    ...decorator("attr._make.attrs", { by: "attr.s()", defaults: CLASSIC, isModern: false }),
    ...decorator("attr.dataclass", {
      by: "attr.dataclass()",
      defaults: [...CLASSIC, "auto_attribs"],
      isModern: false,
    }),
    ...decorator("attr._next_gen.define", { by: "define()", defaults: MODERN, isModern: true }),
    ...decorator(
      "attr._next_gen.frozen",
      { by: "frozen()", defaults: [...MODERN, "frozen"], isModern: true },
      "attr.frozen",
      "attrs.frozen",
    ),
    "attr._make.attrib": declares(FIELD),
    "attr._next_gen.field": declares(FIELD),
    ...each(FIELD, "default validator", unchanged),
    // These are given classes, and change none.
    ...each("attr._make", "Factory fields fields_dict", () => INERT),
    "attr.validators.instance_of": () => INERT,
    "attr._funcs.has": () => INERT,
  },
};
