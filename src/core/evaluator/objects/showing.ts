import { display, joinText } from "../evaluate/operators";
import { textOf, type Value } from "../heap/values";
import type { Machine } from "../machine";
import { mayCallSpecials, SHOWING } from "./implicit";
import { callSpecial, lacks } from "./instances";
import { callFirst } from "./operands";

const SHOWN_BY = { str: ["__str__", "__repr__"], repr: ["__repr__"] };

/** The text that `str`, `repr` or `format` makes of a value. Null if it is not known. */
export function show(vm: Machine, value: Value, how: "str" | "repr" | "format"): string | null {
  if (value.kind !== "instance") {
    mayCallSpecials(vm, [value], SHOWING);
    return how === "repr" && textOf(value) !== null ? null : display(value);
  }
  if (!vm.state.hasObjects) return null;
  if (how !== "format") return textOf(callFirst(vm, value, SHOWN_BY[how]));
  return lacks(vm, value, "__format__")
    ? show(vm, value, "str")
    : textOf(callSpecial(vm, value, "__format__", joinText([""])));
}
