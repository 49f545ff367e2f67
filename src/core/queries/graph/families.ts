import {
  classOf,
  OBJECT_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { Descendants } from "./descendants";

export interface Family {
  head: ClassInfo;
  /** The head and all under it, nearest first, each with the base through which it was reached. */
  tree: ReadonlyMap<ClassId, ClassId | null>;
  /** How many of them have several bases. */
  mixed: number;
}

export interface Overview {
  /** A class may be in several, so those that add the most classes come first. */
  families: Family[];
  /** Classes with no base and no subclass. */
  loners: ClassInfo[];
}

function realBases({ bases }: ClassInfo): ClassId[] {
  return bases.filter((id) => id !== OBJECT_ID);
}

/** A family is better known by its main base than by a mixin that most of it shares. */
function weight({ id, tree }: { id: ClassId; tree: Family["tree"] }): number {
  return /mix_?in$/i.test(id) ? tree.size / 2 : tree.size;
}

export function lonersAmong(members: readonly ClassInfo[], below: Descendants): ClassInfo[] {
  return members.filter(
    (info) => realBases(info).length === 0 && below.direct(info.id).length === 0,
  );
}

/**
 * A family's head is a member that inherits from no other member. One with no subclass joins the
 * family of its outside base. A mixin whose users are all in larger families has none of its own.
 */
export function overviewOf(classes: ClassMap, members: readonly ClassInfo[]): Overview {
  const below = new Descendants(classes, members);
  const isMember = new Set(members.map(({ id }) => id));
  const roots = members.filter(({ bases }) => !bases.some((id) => isMember.has(id)));
  const heads = roots.flatMap((info) =>
    below.direct(info.id).length > 0 ? info.id : realBases(info).slice(-1),
  );
  const candidates = [...new Set(heads)].map((id) => ({ id, tree: below.tree(id) }));

  const listed = new Set<ClassId>();
  const ranked: { family: Family; news: number }[] = [];
  for (const { id, tree } of candidates.sort((a, b) => weight(b) - weight(a))) {
    const ids = [...tree.keys()];
    const news = ids.slice(1).filter((one) => !listed.has(one)).length;
    if (news === 0) continue;
    for (const one of ids) listed.add(one);
    const mixed = ids.filter((one) => classOf(classes, one).bases.length > 1).length;
    ranked.push({ family: { head: classOf(classes, id), tree, mixed }, news });
  }
  const families = ranked.sort((a, b) => b.news - a.news).map(({ family }) => family);
  return { families, loners: lonersAmong(members, below) };
}
