import type { Native } from "../../evaluator/builtins/native";
import { forAll, runtimeType } from "../../evaluator/builtins/typeTests";
import type { Hooks, HookTables } from "../../evaluator/extension/plugin";
import { isFullyKnown } from "../../evaluator/heap/hierarchy";
import {
  literal,
  positional,
  tuple,
  UNKNOWN,
  verdict,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { dataclassOf, type Field } from "./inheritance";

declare module "../../evaluator/heap/values" {
  interface Instance {
    /** What it describes, once the decorator has read it. */
    dataclassField?: Field;
  }
}

function classOf(vm: Machine, value: Value): PyClass | null {
  return value.kind === "class" ? value : runtimeType(vm, value);
}

const fields: Native = (vm, { positional: [value = UNKNOWN] }) => {
  const cls = classOf(vm, value);
  const holder = cls?.doubts.length === 0 && cls.mro.find(dataclassOf);
  if (!holder) return undefined;
  const described = [...(dataclassOf(holder)?.fields.values() ?? [])];
  const type = vm.classes.recorded("dataclasses:Field");
  return tuple(
    described
      .filter(({ role }) => role === "field")
      .map((dataclassField) => ({
        kind: "instance",
        cls: type,
        state: null,
        args: positional(),
        dataclassField,
      })),
  );
};

const isDataclass: Native = (vm, { positional: [value = UNKNOWN] }) =>
  verdict(
    forAll(value, (one) => {
      const mro = classOf(vm, one)?.mro;
      if (!mro) return null;
      const marks = mro.flatMap(({ members }) => members.get("__dataclass_fields__") ?? []);
      if (marks.length > 0) return marks.some(({ maybe }) => !maybe) || null;
      return isFullyKnown(mro) ? false : null;
    }),
  );

function part(read: (field: Field) => Value | undefined): Hooks["properties"] {
  return (_, self) =>
    self.kind === "instance" && self.dataclassField ? read(self.dataclassField) : undefined;
}

export const REFLECTION = {
  functions: { "dataclasses.fields": fields, "dataclasses.is_dataclass": isDataclass },
  properties: {
    "dataclasses.Field.name": part(({ name }) => literal(name)),
    "dataclasses.Field.default": part(({ fallback }) => fallback),
  },
} satisfies HookTables;
