import { fits, reachesMethods } from "../../model/classes";
import type { Found } from "../heap/hierarchy";
import { eitherOf, optionsOf, valueOf } from "../heap/paths";
import { UNKNOWN, type PyClass, type Value } from "../heap/values";
import { mayRaise, type Machine } from "../machine";

/** Each definition that the class may find under a name. Undefined stands for none. */
export function possibleMembers({ mro }: PyClass, name: string): (Found | undefined)[] {
  const possible: (Found | undefined)[] = [];
  for (const owner of mro) {
    const binding = owner.members.get(name);
    if (!binding) continue;
    for (const value of optionsOf(valueOf(binding)))
      possible.push({ owner, binding: value === binding.value ? binding : { ...binding, value } });
    if (!binding.maybe) return possible;
  }
  return [...possible, undefined];
}

/** Whether code that was not followed may have given the class another definition of the name. */
export function mayBeReplaced({ mro }: PyClass, name: string): boolean {
  const isSpecial = name.startsWith("__");
  return mro.some(({ alterations }) =>
    alterations?.some((one) => fits(name, one) && (!isSpecial || reachesMethods(one))),
  );
}

/** Follows each of the ways of which Python takes one. It raises only if all of them do. */
export function eachWay<Way>(
  vm: Machine,
  ways: readonly Way[],
  follow: (way: Way) => Value | undefined,
): Value | undefined {
  if (ways.length <= 1) return ways.map(follow)[0];
  const { state } = vm;
  const earlier = state.raised;
  const paths = ways.map((way) => {
    state.raised = earlier;
    return { ...vm.paths.attempt(() => follow(way)), raised: state.raised };
  });
  vm.paths.join(paths.map(({ changes }) => changes));
  const live = paths.filter(({ raised }) => raised === earlier);
  state.raised = live.length > 0 ? earlier : state.raised;
  if (live.length < paths.length) mayRaise(vm);
  if (paths.every(({ result }) => !result)) return undefined;
  return eitherOf(paths.map(({ result }) => result ?? UNKNOWN));
}
