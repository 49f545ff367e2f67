import { groupedBy } from "../../model/append";
import type { ClassId, ClassInfo, ClassMap } from "../../model/classes";
import type { Sides } from "./types";

/** For each class of the earlier code that the later still has, its id there. */
export type Matching = ReadonlyMap<ClassId, ClassId>;

/** Past this, namesakes are paired as they come, since each pair would have to be weighed. */
const MOST_WEIGHED_PAIRS = 250_000;

export function dottedName({ module, qualname }: ClassInfo): string {
  return module ? `${module}.${qualname}` : qualname;
}

function rootOf({ module }: ClassInfo): string {
  return module.split(".", 1)[0] ?? "";
}

function sourceRoots(classes: ClassMap): Set<string> {
  return new Set([...classes.values()].filter(({ source }) => source).map(rootOf));
}

function traitsOf(info: ClassInfo): Set<string> {
  const bases = info.bases.map((id) => `(${id.split(".").at(-1)})`);
  const values = info.attributes.flatMap(({ name, value }) => (value ? `${name}=${value}` : []));
  return new Set([...bases, ...info.attributes.map(({ name }) => name), ...values]);
}

/** From 0 to 1. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((item) => b.has(item)).length;
  return shared / (a.size + b.size - shared || 1);
}

/** Pairs namesakes, those that are most alike first. */
function byLikeness({ before, after }: Sides<ClassInfo[]>): Sides<ClassInfo>[] {
  const profile = (info: ClassInfo): [ClassInfo, Set<string>, Set<string>] => [
    info,
    traitsOf(info),
    new Set(info.module.split(".")),
  ];
  const later = after.map(profile);
  return before
    .map(profile)
    .flatMap(([old, oldTraits, oldPath]) =>
      later.map(([info, traits, path]) => {
        const likeness = overlap(oldTraits, traits);
        return { before: old, after: info, score: likeness + overlap(oldPath, path) / 2 };
      }),
    )
    .sort((a, b) => b.score - a.score);
}

function inTurn({ before, after }: Sides<ClassInfo[]>): Sides<ClassInfo>[] {
  return before.flatMap((old, index) => {
    const info = after[index];
    return info ? { before: old, after: info } : [];
  });
}

/** By name, then within a file or a top package that was renamed, then across modules. */
export function matchClasses(before: ClassMap, after: ClassMap): Matching {
  const matching = new Map<ClassId, ClassId>();
  const taken = new Set<ClassId>();
  const pairBy = (keyOf: (info: ClassInfo) => string | null, isMove = false): void => {
    const left = [...before.values()].filter(({ id }) => !matching.has(id));
    const arrived = groupedBy(
      [...after.values()].filter(({ id }) => !taken.has(id)),
      keyOf,
    );
    for (const [key, olds] of groupedBy(left, keyOf)) {
      const group = { before: olds, after: key === null ? [] : (arrived.get(key) ?? []) };
      const isPlain = !isMove && olds.length === group.after.length;
      const isHuge = olds.length * group.after.length > MOST_WEIGHED_PAIRS;
      for (const pair of isPlain || isHuge ? inTurn(group) : byLikeness(group)) {
        if (matching.has(pair.before.id) || taken.has(pair.after.id)) continue;
        matching.set(pair.before.id, pair.after.id);
        taken.add(pair.after.id);
      }
    }
  };
  const marked = (info: ClassInfo): string => (info.origin === "unknown" ? "?" : "");
  pairBy((info) => marked(info) + dottedName(info));

  const [oldRoots, newRoots] = [sourceRoots(before), sourceRoots(after)];
  const gone = [...oldRoots].filter((root) => !newRoots.has(root));
  const come = [...newRoots].filter((root) => !oldRoots.has(root));
  if (gone.length === 1 && come.length === 1) {
    pairBy((info) => {
      const root = rootOf(info);
      if (root !== gone[0] && root !== come[0]) return null;
      return marked(info) + dottedName(info).slice(root.length);
    });
  }
  pairBy((info) => (info.source ? info.qualname : null), true);
  return matching;
}
