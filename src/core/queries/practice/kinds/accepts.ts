import type { Analysis } from "../../../model/analysis";
import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../../model/classes";
import { contradiction, whyBefore } from "../../orders/demands";
import { mergeStory } from "../../orders/mergeStory";
import type { Choice, Reveal } from "../types";
import { alphabetical, labels, notCertain, type Exercise } from "./parts";
import { demandsClause, precedence } from "./precedence";

type Pair = readonly [ClassId, ClassId];

const YES: Choice = { id: "yes", label: "Yes" };
const OTHER: Choice = { id: "other", label: "No, for another reason than the order" };
const PAIRS_OFFERED = 3;
const CLASSES_PAIRED = 8;

export function acceptsExercise({ classes }: Analysis, info: ClassInfo): Exercise | string {
  if (info.doubts.length > 0) return notCertain(info.doubts);
  const { label, error } = info;
  if (error?.kind === "base-failed")
    return `A base of ${label} fails first, so ask about that one.`;
  const isInconsistent = error?.kind === "inconsistent-mro";
  const circle = error?.kind === "duplicate-base" ? null : contradiction(classes, info);
  if (isInconsistent && !circle) return `The clash in ${label} is not between two of its classes.`;
  if (circle && error && !isInconsistent) return `${label} fails for more than one reason.`;
  const demands = (isInconsistent && circle) || [];
  const crux = demands.find(({ by }) => by === info.id) ?? demands[0];
  const clash: Pair | undefined = crux && [crux.before, crux.after];
  const pairs = pairsOffered(classes, info, clash);
  const choices = alphabetical(pairs.map((pair) => pairChoice(classes, pair)));
  const rejection = clash
    ? `these cannot all hold: ${demandsClause(classes, demands)}`
    : `it raises ${error?.message.replace(/\.$/, "")}`;
  return {
    posed: {
      prompt: `Does Python accept the class ${label}? If not, which demands on its order clash?`,
      form: "one",
      choices: [YES, ...choices, OTHER],
    },
    answer: [(clash ? pairChoice(classes, clash) : error ? OTHER : YES).id],
    sentence: error
      ? `Python rejects ${label}, as ${rejection}.`
      : `Python accepts ${label}, with the order ${labels(classes, info.mro ?? [])}.`,
    reveal: clash ? lastStep(classes, info) : { view: "orders" },
    diagnose: ([given]) => {
      const pair = pairs.find((one) => pairChoice(classes, one).id === given);
      if (pair) return { diagnosis: whyPeaceful(classes, info, pair) };
      if (clash) {
        const [first, second] = clash.map((id) => classOf(classes, id).label);
        return { diagnosis: `No order can have ${first} both before and after ${second}.` };
      }
      return {
        diagnosis: error
          ? `The order is not all that Python checks when it makes ${label}.`
          : `Nothing in ${label}’s statement fails, and one order meets every demand.`,
      };
    },
  };
}

/**
 * The clash or the likeliest suspect, and some decoys. Classes between those two would clash as
 * well, so they make no decoy under either verdict: otherwise the choices would betray it.
 */
function pairsOffered(classes: ClassMap, info: ClassInfo, clash: Pair | undefined): Pair[] {
  const peaceful = peacefulPairs(classes, info);
  const lead = clash ?? peaceful[0];
  if (!lead) return [];
  const descends = (heir: ClassId, ancestor: ClassId): boolean =>
    classOf(classes, heir).depthFirst.includes(ancestor);
  const isBetween = (id: ClassId): boolean =>
    lead.includes(id) ||
    (lead.some((end) => descends(end, id)) && lead.some((end) => descends(id, end)));
  return [lead, ...peaceful.filter((pair) => !pair.every(isBetween))].slice(0, PAIRS_OFFERED);
}

/** Pairs whose order is not in dispute, the likeliest suspects first. */
function peacefulPairs(classes: ClassMap, info: ClassInfo): Pair[] {
  const suspects = new Set([...info.bases, ...info.depthFirst.slice(1), info.id]);
  if (info.bases.length === 1 && info.depthFirst.length === 1) return [];
  const ids = [...suspects].slice(0, CLASSES_PAIRED);
  return ids
    .flatMap((second, index) => ids.slice(0, index).map((first): Pair => [first, second]))
    .filter(([a, b]) => !whyBefore(classes, info, a, b) || !whyBefore(classes, info, b, a));
}

function pairChoice(classes: ClassMap, pair: Pair): Choice {
  const ids = pair.toSorted();
  const names = ids.map((id) => classOf(classes, id).label).join(" and ");
  return { id: ids.join(" "), label: `No, the demands on ${names} clash` };
}

function whyPeaceful(classes: ClassMap, info: ClassInfo, [a, b]: Pair): string {
  const [first, second] = whyBefore(classes, info, a, b) ? [a, b] : [b, a];
  return whyBefore(classes, info, first, second)
    ? `${precedence(classes, info, first, second)}, and nothing demands the opposite.`
    : `Nothing demands an order of ${labels(classes, [a])} and ${labels(classes, [b])}, so they cannot clash.`;
}

function lastStep(classes: ClassMap, info: ClassInfo): Reveal {
  const story = mergeStory(classes, info);
  return typeof story === "string"
    ? { view: "orders" }
    : { view: "merge", step: story.steps.length - 1 };
}
