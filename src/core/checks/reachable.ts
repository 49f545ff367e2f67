import type { ClassInfo } from "../model/classes";
import { ownAttribute } from "../queries/lookup/owners";
import { isSure } from "./proof/settled";

/** Whether `owner`'s method can run for a class with this MRO: each override passes the call on. */
export function canRun(order: readonly ClassInfo[], owner: ClassInfo, method: string): boolean {
  for (const info of order) {
    if (info === owner) break;
    const override = ownAttribute(info, method);
    if (!override?.stored) continue;
    if (!isSure({ owner: info, attribute: override })) return false;
    const calls =
      override.method?.calls.filter(({ name, via }) => name === method && via !== "self") ?? [];
    if (calls.some((call) => call.via === "named" && call.class === owner.id)) return true;
    if (calls.length === 0) return false;
  }
  return true;
}
