import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { itemsOf } from "../../evaluator/heap/containers";
import { positional, textOf, UNKNOWN, type PyClass, type Value } from "../../evaluator/heap/values";
import { classDecorator, IDENTITY } from "../shared/decorators";
import { makeClass } from "../shared/factories";
import { bookkeeping } from "../shared/generated";
import { checkUnique, createEnum } from "./enums";
import { MEMBER_HOOKS, memberWithValue } from "./members";

/** `Enum("Name", "A B")`. With one argument, the call only looks up a member. */
const callEnum: Native = (vm, args) => {
  const [base, name, names = args.keywords.get("names")] = args.positional;
  const mixin = args.keywords.get("type");
  if (!names && name) return memberWithValue(base, name);
  if (base?.kind !== "class" || !names || (mixin && mixin.kind !== "class")) return UNKNOWN;
  // Names alone are counted from one. Values that are given with them are not read.
  const isCounted =
    !args.keywords.has("start") &&
    names.kind !== "dict" &&
    itemsOf(names)?.every((item) => textOf(item) !== null);
  const value: Value = {
    kind: "instance",
    cls: vm.classes.recorded(isCounted ? "enum:auto" : "enum:member"),
    state: null,
    args: positional(),
  };
  const fill = (cls: PyClass, members: string[]): void => {
    for (const member of members) cls.members.set(member, { value });
  };
  return makeClass(vm, args, {
    by: "the enum",
    name,
    names,
    bases: mixin ? [mixin, base] : [base],
    fill,
  });
};

export const ENUM_PLUGIN: Plugin = {
  properties: MEMBER_HOOKS.properties,
  bookkeeping: bookkeeping(
    ..."__new_member__ _boundary_ _flag_mask_ _singles_mask_ _all_bits_ _inverted_".split(" "),
  ),
  meddlers: {
    "enum.global_enum": true,
    "enum._simple_enum": true,
    "enum.EnumType._add_member_": true,
  },
  functions: {
    ...MEMBER_HOOKS.functions,
    "enum.EnumType.__call__": callEnum,
    "enum.unique": classDecorator(checkUnique),
    "enum.verify": () => IDENTITY,
  },
  metaclasses: { "enum.EnumType": createEnum },
};
