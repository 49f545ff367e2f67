import { distinctDoubts } from "../../model/doubts";
import type { ModuleFile } from "../../modules/finder";
import { eitherOf } from "../heap/paths";
import { UNKNOWN, type Namespace, type PyClass, type Value } from "../heap/values";
import { heedAll, unnotedEntries } from "../heap/watchedNames";
import { builtinException } from "../machine";
import type { ModuleRecord } from "./evaluation";

/** Runs a cycle anew from one of its files, in place of the last run, and gives its modules. */
export type Enter = (way: ModuleFile) => ModuleRecord[];

/** Up to this size, every way in is tried. A larger cycle is tried again only with a reason. */
const SMALL_CYCLE = 12;
/** How many runs of modules the other ways into one cycle may cost. */
const MOST_RUNS = 400;

/** Python enters a module through its packages, so the outermost of those in the cycle is the way in. */
function wayTo(file: ModuleFile, members: ReadonlySet<ModuleFile>): ModuleFile {
  let way = file;
  for (let outer = file.parent; outer; outer = outer.parent) if (members.has(outer)) way = outer;
  return way;
}

function byPrecedence(a: ModuleFile, b: ModuleFile): number {
  return b.folders.length - a.folders.length || (a.path < b.path ? -1 : 1);
}

/** Packages come first. */
function waysInto(cycle: readonly ModuleRecord[]): ModuleFile[] {
  const members = new Set(cycle.map(({ file }) => file));
  return [...new Set(cycle.map(({ file }) => wayTo(file, members)))].sort(byPrecedence);
}

function waysWorthTrying(cycle: readonly ModuleRecord[]): ModuleFile[] {
  if (cycle.length <= SMALL_CYCLE) return waysInto(cycle);
  const members = new Set(cycle.map(({ file }) => file));
  const suspects = cycle.flatMap(({ file, probed }) =>
    [...probed]
      // A package's own modules have always finished when its import statement goes on.
      .filter((other) => members.has(other.file) && wayTo(other.file, new Set([file])) !== file)
      .flatMap((other) => [wayTo(file, members), wayTo(other.file, members)]),
  );
  return [...new Set(suspects)].sort(byPrecedence).slice(0, MOST_RUNS / cycle.length + 1);
}

/** Whether a name is needed before the cycle has defined it, so that Python cannot take this way. */
function isBlocked(cycle: readonly ModuleRecord[]): boolean {
  const isUndefined = ({ failure }: PyClass): boolean => failure?.kind === "undefined-base";
  return (
    Boolean(cycle[0]?.failure?.isBlocked) || cycle.some(({ classes }) => classes.some(isUndefined))
  );
}

/** The same for two runs of the same code that give the same thing. */
function signOf(value: Value): string {
  switch (value.kind) {
    case "class":
      return `${value.module}.${value.qualname} ${value.creation?.range.start}`;
    case "function":
      return `${value.scope.source.path} ${value.node.start}`;
    case "literal":
      return JSON.stringify(value.value);
    case "module":
      return value.name;
    case "sequence":
      return `${value.items?.map((item) => (item.kind === "sequence" ? "" : signOf(item))).join()}`;
    default:
      return value.kind;
  }
}

/** One thing that a run of the cycle came out with, and the way to mark it as not certain. */
interface Outcome {
  sign: string;
  doubt: () => void;
}

function outcomesOf(cycle: readonly ModuleRecord[]): Map<string, Outcome> {
  const outcomes = new Map<string, Outcome>();
  const addNames = (key: string, names: Namespace): void => {
    // Where all of a namespace is in doubt, so is any name that an edit adds to it.
    outcomes.set(`${key}.`, { sign: "", doubt: () => heedAll(names) });
    for (const [name, binding] of unnotedEntries(names)) {
      // An import that waits gives whatever its own module ends with.
      if (binding.load) continue;
      const unsure = { ...binding, value: eitherOf([binding.value, UNKNOWN]), maybe: true };
      const doubt = (): void => void names.set(name, unsure);
      outcomes.set(`${key}.${name}`, { sign: signOf(binding.value), doubt });
    }
  };
  for (const { file, module, classes } of cycle) {
    addNames(file.path, module.names);
    for (const cls of classes) {
      const key = `${file.path} ${signOf(cls)}`;
      const doubt = (): void => {
        cls.failure = null;
        cls.doubts = distinctDoubts([
          ...cls.doubts,
          { kind: "cycle-entry", subject: cls.name, module: module.name },
        ]);
      };
      const lineage = [...cls.mro, cls.metaclass ?? UNKNOWN].map(signOf);
      outcomes.set(key, { sign: [...lineage, cls.failure?.kind].join(), doubt });
      addNames(key, cls.members);
    }
  }
  return outcomes;
}

/** Python drops a module whose import fails, and runs it again later. That second run is not followed. */
function doubtRetried(cycle: readonly ModuleRecord[]): void {
  const first = cycle.findIndex(({ failure }) => failure?.isBlocked);
  if (first > 0) for (const { doubt } of outcomesOf(cycle.slice(first)).values()) doubt();
}

/** Importing a module first fails if its way in does, though the cycle works from another. */
function noteFailingWay(cycle: readonly ModuleRecord[], way: ModuleFile): void {
  const members = new Set(cycle.map(({ file }) => file));
  const failure = { raised: builtinException("ImportError"), isSure: false, isBlocked: false };
  for (const record of cycle) if (wayTo(record.file, members) === way) record.failure ??= failure;
}

function isStuck(cycle: readonly ModuleRecord[]): boolean {
  return Boolean(cycle[0]?.failure?.isBlocked) && cycle.some(({ blockedRead }) => blockedRead);
}

/** The module that starts last is the first to run into the cycle. */
function markStuck(cycle: readonly ModuleRecord[]): void {
  const culprit = cycle.findLast(({ blockedRead }) => blockedRead);
  if (culprit) culprit.isAlwaysBlocked = true;
}

function compareWays(
  usual: ModuleRecord[],
  ways: readonly ModuleFile[],
  enter: Enter,
): ModuleRecord[] {
  let cycle = usual;
  const tries = ways.map((way, index) => {
    if (index > 0) cycle = enter(way);
    return {
      way,
      works: !isBlocked(cycle),
      isStuck: isStuck(cycle),
      outcomes: outcomesOf(ways.length > 1 ? cycle : []),
    };
  });
  const [best = tries[0], ...rivals] = tries.filter(({ works }) => works);
  if (best && best !== tries.at(-1)) cycle = enter(best.way);
  for (const [key, { sign, doubt }] of rivals.length > 0 ? outcomesOf(cycle) : []) {
    if (rivals.some(({ outcomes }) => outcomes.get(key)?.sign !== sign)) doubt();
  }
  if (ways.length === waysInto(cycle).length && tries.every((one) => one.isStuck)) markStuck(cycle);
  for (const { way, works } of tries) if (!works) noteFailingWay(cycle, way);
  return cycle;
}

/**
 * Gives an import cycle the same result whichever of its modules was asked for: it is run from its
 * first way in that works, and what another working way would change is marked as not certain.
 */
export function settleCycle(first: ModuleRecord[], enter: Enter): void {
  const [usual] = waysInto(first);
  if (!usual) return;
  const cycle = first[0]?.file === usual ? first : enter(usual);
  const ways = [...new Set([usual, ...waysWorthTrying(cycle)])];
  doubtRetried(compareWays(cycle, ways, enter));
}
