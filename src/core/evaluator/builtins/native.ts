import type { Arguments, Value } from "../heap/values";
import type { Machine } from "../machine";

/**
 * A model of one function of the library. `options` holds the arguments of an earlier call, as in
 * `dataclass(frozen=True)(cls)`. It gives undefined for a call that it does not cover.
 */
export type Native = (vm: Machine, args: Arguments, options?: Arguments) => Value | undefined;

export type Natives = Record<string, Native>;

/** An argument that can be given by position or by name. */
export function argument(args: Arguments, position: number, name: string): Value | undefined {
  return args.positional[position] ?? args.keywords.get(name);
}
