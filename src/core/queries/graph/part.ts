import { OBJECT_ID, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { GraphScope } from "../../model/view";
import { Descendants } from "./descendants";
import { lonersAmong } from "./families";
import { classesIn, spansModules } from "./modules";

/** More classes than this open as an overview. Whoever pastes one module expects to see it whole. */
const MOST_DRAWN_UNASKED = { project: 150, module: 600 };
/** Laying out more would take longer than anyone waits. */
export const MOST_DRAWN = 3000;
/** About what a pane holds with the names still readable. */
const FOCUS_ROOM = 28;
const FEWEST_SUBCLASSES = 8;
const MOST_OPENED_AT_ONCE = 200;

export interface Part {
  /** The classes to draw, with all their ancestors. */
  ids: ReadonlySet<ClassId>;
  /** For a drawn class, how many of its direct subclasses are not drawn. */
  closed: ReadonlyMap<ClassId, number>;
  /** The size of the family under the class in focus, if some of it is not drawn. */
  familySize?: number;
}

function addLineage(classes: ClassMap, ids: Set<ClassId>, id: ClassId): Set<ClassId> {
  const waiting = [id];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const info = classes.get(next);
    if (!info || ids.has(next) || next === OBJECT_ID) continue;
    ids.add(next);
    waiting.push(...info.bases);
  }
  return ids;
}

export function partOf(classes: ClassMap, wanted: Iterable<ClassId>): Part {
  const ids = new Set<ClassId>();
  for (const id of wanted) addLineage(classes, ids, id);
  return { ids, closed: new Map() };
}

/** The nearest descendants come first, and among those, the ones that lead to the most others. */
function around(classes: ClassMap, below: Descendants, focus: ClassId, scope: GraphScope): Part {
  const ids = addLineage(classes, new Set(), focus);
  const room = scope.wholeFamily ? MOST_DRAWN : Math.max(FOCUS_ROOM, ids.size + FEWEST_SUBCLASSES);
  const busiestFirst = (id: ClassId): ClassId[] =>
    below.direct(id).toSorted((a, b) => below.direct(b).length - below.direct(a).length);
  const queue = new Set([focus]);
  for (const id of queue) {
    if (ids.size >= room) break;
    addLineage(classes, ids, id);
    for (const child of busiestFirst(id)) queue.add(child);
  }
  const hiddenUnder = (id: ClassId): ClassId[] => below.direct(id).filter((one) => !ids.has(one));
  for (const id of scope.opened ?? []) {
    for (const child of hiddenUnder(id).slice(0, MOST_OPENED_AT_ONCE)) {
      addLineage(classes, ids, child);
    }
  }
  const counts = [...ids].map((id) => [id, hiddenUnder(id).length] as const);
  const family = [...below.tree(focus).keys()];
  return {
    ids,
    closed: new Map(counts.filter(([, count]) => count > 0)),
    familySize: family.every((id) => ids.has(id)) ? undefined : family.length,
  };
}

export function needsOverview(members: readonly ClassInfo[]): boolean {
  return members.length > MOST_DRAWN_UNASKED[spansModules(members) ? "project" : "module"];
}

/** What the graph draws. Null if that is too much, so that it shows the overview. */
export function partInScope(classes: ClassMap, scope: GraphScope): Part | null {
  const members = classesIn(classes, scope.module);
  const { focus } = scope;
  if (focus === undefined || !classes.has(focus)) {
    if (scope.everything ? members.length > MOST_DRAWN : needsOverview(members)) return null;
    return partOf(
      classes,
      members.map(({ id }) => id),
    );
  }
  const below = new Descendants(classes, members);
  if (focus !== OBJECT_ID) return around(classes, below, focus, scope);
  const loners = lonersAmong(members, below).slice(0, MOST_DRAWN);
  return partOf(
    classes,
    loners.map(({ id }) => id),
  );
}
