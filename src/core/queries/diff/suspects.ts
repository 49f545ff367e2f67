import {
  classOf,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { namesCalledAcross } from "../calls/targets";
import { IMPLICIT_NAMES } from "../lookup/doubts";
import { ownAttribute } from "../lookup/owners";
import type { Matching } from "./match";
import type { Sides } from "./types";
import { compareValues } from "./values";

function storedNames({ attributes }: ClassInfo): string[] {
  return attributes.filter(({ stored }) => stored).map(({ name }) => name);
}

/** All that a chain reads from a definition. */
function callsOf(
  { method, getter }: Attribute,
  idOf: (id: ClassId) => ClassId | undefined,
): string {
  const calls = method?.calls.map((call) => [
    [call.via, call.name, call.class && idOf(call.class), call.from],
    [call.conditional, call.guarded, call.unbound, call.branches],
  ]);
  return JSON.stringify([
    calls,
    method?.alwaysRaises,
    typeof getter === "object" && idOf(getter.of),
  ]);
}

/** Names whose chains depend on more than the definitions of that name in the order. */
function farReaching(info: ClassInfo): string[] {
  const callsOutside = ({ method }: Attribute): boolean =>
    method?.calls.some((call) => call.class && !info.mro?.includes(call.class)) ?? false;
  const names = info.attributes.filter(callsOutside).map(({ name }) => name);
  return [...namesCalledAcross(info), ...names];
}

/** Finds the few names whose answers can differ, so that the rest are never looked up. */
export class Suspects {
  private readonly edited = new Map<ClassId, string[]>();

  constructor(
    private readonly classes: Sides<ClassMap>,
    private readonly matching: Matching,
  ) {}

  of(orders: Sides<readonly ClassId[]>): string[] {
    const former = orders.before.map((id) => this.matching.get(id));
    const shortest = Math.min(former.length, orders.after.length);
    let [head, tail] = [0, 0];
    while (head < shortest && former[head] === orders.after[head]) head++;
    while (head + tail < shortest && former.at(-1 - tail) === orders.after.at(-1 - tail)) tail++;
    const inMiddle = (side: keyof Sides<unknown>): string[] =>
      orders[side]
        .slice(head, orders[side].length - tail)
        .flatMap((id) => storedNames(classOf(this.classes[side], id)));
    const edited = orders.before.flatMap((id) => this.editedIn(id));
    const names = new Set([...edited, ...inMiddle("before"), ...inMiddle("after")]);
    return [...names].filter((name) => !IMPLICIT_NAMES.has(name)).sort();
  }

  private editedIn(formerId: ClassId): string[] {
    const names = this.edited.get(formerId) ?? this.findEdited(formerId);
    this.edited.set(formerId, names);
    return names;
  }

  private findEdited(formerId: ClassId): string[] {
    const old = classOf(this.classes.before, formerId);
    const id = this.matching.get(formerId);
    if (id === undefined) return farReaching(old);
    const info = classOf(this.classes.after, id);
    const differs = (name: string): boolean => {
      const [before, after] = [ownAttribute(old, name), ownAttribute(info, name)];
      if (!before?.stored || !after?.stored) return true;
      if (compareValues({ before, after }, this.matching) !== "same") return true;
      return callsOf(before, (one) => this.matching.get(one)) !== callsOf(after, (one) => one);
    };
    const names = new Set([...storedNames(old), ...storedNames(info)]);
    return [...[...names].filter(differs), ...farReaching(old), ...farReaching(info)];
  }
}
