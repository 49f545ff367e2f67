import type { Member } from "./family";

/** How each class that defines the method goes on: by `super()`, to each base by name, or not. */
export type Styles = ReadonlyMap<Member, "super" | "named" | "stop">;

export interface Calls {
  entered: Member[];
  /** Some `super()` reaches a class that is no ancestor of its own. */
  goesSideways: boolean;
  /** Some call finds no definition. */
  runsOut: boolean;
}

/** What a call runs, if `super()` follows `order`. It lets the generator work with no analysis. */
export function callsAlong(order: readonly Member[], styles: Styles): Calls {
  const calls: Calls = { entered: [], goesSideways: false, runsOut: false };
  const enter = (candidates: readonly Member[], from?: Member): void => {
    const found = candidates.find((member) => styles.has(member));
    calls.runsOut ||= !found;
    // In a depth-first order, calls by name can lead round in a circle.
    if (!found || calls.entered.length > 2 * order.length) return;
    calls.entered.push(found);
    calls.goesSideways ||= from !== undefined && !from.order.includes(found);
    if (styles.get(found) === "super") enter(order.slice(order.indexOf(found) + 1), found);
    if (styles.get(found) === "named") for (const base of found.bases) enter(base.order);
  };
  enter(order);
  return calls;
}
