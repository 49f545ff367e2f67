import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { describeDoubts } from "../../model/doubts";
import { mergeSteps, type MergeStep } from "../../mro/mergeSteps";
import { underC3 } from "./classic";
import { orderBrought } from "./demands";

export interface MergeStory {
  /** Each base's order, and last the bases themselves. */
  lists: { label: string; ids: readonly ClassId[] }[];
  steps: MergeStep<ClassId>[];
  /** From the class itself, as far as the merge gets. */
  order: ClassId[];
  /** Why this merge may not be what Python does. */
  caveats: string[];
}

/** The merge that gives a class its C3 order, or a sentence on why there is none. */
export function mergeStory(classes: ClassMap, info: ClassInfo): MergeStory | string {
  const nameOf = (id: ClassId): string => classOf(classes, id).label;
  const { bases, label: name } = info;
  if (info.origin === "unknown") return `${name} was not found, so its bases are not known.`;
  if (bases.length === 0) return `${name} has no bases, so there is nothing to merge.`;
  const twice = bases.find((id, index) => bases.indexOf(id) < index);
  if (twice) return `${name} lists ${nameOf(twice)} twice, which C3 rejects before it merges.`;
  const lists: MergeStory["lists"] = [];
  for (const base of bases) {
    const ids = orderBrought(classes, info, base);
    if (!ids) return `${nameOf(base)} has no C3 order, so there is nothing to merge for ${name}.`;
    lists.push({ label: `${nameOf(base)}’s order`, ids });
  }
  lists.push({ label: `${name}’s bases`, ids: bases });
  const { steps, order: ancestors } = mergeSteps(lists.map(({ ids }) => ids));
  const order = [info.id, ...ancestors];
  return { lists, steps, order, caveats: caveatsOf(classes, info, order) };
}

function caveatsOf(classes: ClassMap, info: ClassInfo, order: readonly ClassId[]): string[] {
  const { label: name, error, classic, doubts } = info;
  const { mro } = underC3(classes, info);
  return [
    classic && `${name} is a classic class: Python 2 searches it depth-first, and does not use C3.`,
    error &&
      error.kind !== "inconsistent-mro" &&
      `${name} fails for another reason than its order.`,
    doubts.length > 0 &&
      `This holds only as far as the classes are known. ${describeDoubts(doubts.slice(0, 1))}`,
    mro && mro.join() !== order.join() && `The order shown for ${name} is not this merge’s result.`,
  ].filter((caveat) => typeof caveat === "string");
}

export function describeStep(
  classes: ClassMap,
  info: ClassInfo,
  { lists }: MergeStory,
  step: MergeStep<ClassId>,
): string {
  const nameOf = (id: ClassId): string => classOf(classes, id).label;
  switch (step.kind) {
    case "start":
      return `${info.label} comes first; the rest is merged from these lists, trying their heads from the top.`;
    case "take":
      return `${nameOf(step.head)} is behind no other class in any list, so it comes next.`;
    case "block":
      return `${nameOf(step.head)} must wait: it is behind ${nameOf(step.behind)} in ${lists[step.blocker]?.label}.`;
    case "done":
      return `Every list is empty, so ${info.label}’s C3 order is complete.`;
    case "stuck":
      return `Every head is behind another class, so ${info.label} has no C3 order.`;
  }
}

/** Why the merge takes `first` before `second`, where no statement demands that. */
export function describeChoice(
  classes: ClassMap,
  { lists, steps }: MergeStory,
  first: ClassId,
  second: ClassId,
): string {
  const nameOf = (id: ClassId): string => classOf(classes, id).label;
  const taking = steps.findIndex((step) => step.kind === "take" && step.head === first);
  const blocks = steps.slice(0, taking).filter((step) => step.kind === "block");
  const isLastRound = (step: MergeStep<ClassId>): boolean =>
    step.positions === steps[taking]?.positions;
  const block =
    blocks.findLast(({ head }) => head === second) ??
    blocks.find((step) => isLastRound(step) && lists[step.list]?.ids.includes(second));
  if (!block)
    return `The merge prefers the bases on the left, and so reaches ${nameOf(first)} first.`;
  const tried =
    block.head === second
      ? `${nameOf(second)} is tried first`
      : `${nameOf(second)} is behind ${nameOf(block.head)}, which is tried first`;
  return `${tried}, but must wait for ${nameOf(block.behind)}. Meanwhile ${nameOf(first)} is free to go.`;
}
