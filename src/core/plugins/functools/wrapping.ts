import { openFunction } from "../../evaluator/builtins/intrinsics";
import { argument, type Native } from "../../evaluator/builtins/native";
import { readAttribute } from "../../evaluator/evaluate/attributes";
import { storeAttribute } from "../../evaluator/evaluate/stores";
import { handOver } from "../../evaluator/evaluate/unfollowed";
import { itemsOf } from "../../evaluator/heap/containers";
import { literal, positional, textOf, UNKNOWN } from "../../evaluator/heap/values";

const ASSIGNED = ["__module__", "__name__", "__qualname__", "__doc__"];

export const updateWrapper: Native = (vm, args) => {
  const [wrapper, wrapped] = [argument(args, 0, "wrapper"), argument(args, 1, "wrapped")];
  if (!wrapper || !wrapped) return undefined;
  if (wrapper.kind !== "unknown") storeAttribute(vm, wrapper, "__wrapped__", { value: wrapped });
  const assigned = argument(args, 2, "assigned");
  const names = itemsOf(assigned)?.map(textOf);
  if (
    wrapper.kind === "class" &&
    assigned &&
    !names?.every((name) => ASSIGNED.includes(name ?? ""))
  )
    handOver(vm, { ...positional(wrapper), call: args.call }, "sets");
  if (wrapper.kind !== "function") return wrapper;

  for (const name of ASSIGNED.filter((one) => names?.includes(one) ?? true)) {
    const value = assigned && !names ? UNKNOWN : readAttribute(vm, wrapped, name);
    if (value) storeAttribute(vm, wrapper, name, { value });
  }
  storeAttribute(vm, wrapper, "__annotations__", {
    value: UNKNOWN,
    load: () => readAttribute(vm, wrapped, "__annotations__"),
  });
  const updated = argument(args, 3, "updated");
  if (itemsOf(updated)?.length === 0) return wrapper;
  if (updated || wrapped.kind !== "function" || wrapped.isOpen) openFunction(wrapper);
  if (wrapped.kind !== "function") return wrapper;
  for (const [name, binding] of wrapped.attributes ?? [])
    if (name !== "__wrapped__") storeAttribute(vm, wrapper, name, binding);
  return wrapped.abstract ? { ...wrapper, abstract: true } : wrapper;
};

export const wraps: Native = (vm, args, options) =>
  options
    ? updateWrapper(vm, { ...options, positional: [...args.positional, ...options.positional] })
    : { kind: "native", name: "functools.wraps", options: args };

/** A cached function is called as the plain one is, but it is of another type. */
export const cache: Native = (_, { positional: [value = literal(null)] }) => {
  if (value.kind === "literal") return { kind: "native", name: "functools.cache" };
  if (value.kind !== "function") return value.kind === "class" ? undefined : value;
  return { ...value, realType: "functools:_lru_cache_wrapper", isOpen: true };
};
