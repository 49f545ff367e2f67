import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { keepLast } from "../../mro/keepLast";
import { underC3 } from "./classic";
import { ownerChanges } from "./ownerChanges";

export interface TutorialOrder {
  order: ClassId[];
  /** The first position at which it is not C3's order. */
  parting: number | null;
  note: string;
}

/** "Depth-first, keeping the last occurrence", and how it fares against C3 on one class. */
export function tutorialOrder(classes: ClassMap, info: ClassInfo): TutorialOrder {
  const nameOf = (id: ClassId): string => classOf(classes, id).label;
  const order = keepLast(info.id, (id) => classOf(classes, id).bases);
  const { mro } = underC3(classes, info);
  if (!mro)
    return {
      order,
      parting: null,
      note: `It gives ${info.label} an order, but Python 3 gives it none.`,
    };
  const hedge = info.doubts.length > 0 ? ", as far as is known" : "";
  const parting = order.findIndex((id, index) => id !== mro[index]);
  const [taught, real] = [order[parting], mro[parting]];
  if (taught === undefined || real === undefined) {
    return { order, parting: null, note: `It happens to match C3 for ${info.label}${hedge}.` };
  }
  const [change] = ownerChanges(classes, mro, order);
  const harm = change
    ? ` It would find ${change.name} in ${change.to.label}, not ${change.from.label}.`
    : "";
  const note = `It differs from C3 at step ${parting + 1}${hedge}: it takes ${nameOf(taught)} where C3 takes ${nameOf(real)}.${harm}`;
  return { order, parting, note };
}
