import type { Analysis } from "../../../model/analysis";
import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../../model/classes";
import { mergeStory } from "../../orders/mergeStory";
import { tutorialOrder } from "../../orders/tutorialOrder";
import type { Reveal } from "../types";
import {
  classChoices,
  isSameSequence,
  labels,
  notCertain,
  partingOf,
  withoutObject,
  type Exercise,
} from "./parts";
import { precedence } from "./precedence";

export function orderExercise({ classes }: Analysis, info: ClassInfo): Exercise | string {
  if (info.doubts.length > 0) return notCertain(info.doubts);
  const answer = withoutObject(info.mro);
  if (answer.length < 2) return `${info.label} has no ancestors to put in order.`;
  return {
    posed: {
      prompt: `In which order does Python search ${info.label} and its ancestors?`,
      form: "sequence",
      choices: classChoices(classes, answer),
    },
    answer,
    sentence: `The order is ${labels(classes, info.mro ?? [])}.`,
    reveal: { view: "orders" },
    diagnose: (given) => {
      const position = partingOf(given, answer);
      return {
        diagnosis: diagnosis(classes, info, given, position),
        reveal: mergeAt(classes, info, position, given[position]),
      };
    },
  };
}

function diagnosis(
  classes: ClassMap,
  info: ClassInfo,
  given: readonly ClassId[],
  position: number,
): string {
  const [right, wrong] = [withoutObject(info.mro)[position], given[position]];
  if (right === undefined || (wrong !== undefined && given.indexOf(wrong) < position))
    return "Each class comes only once in the order.";
  if (wrong === undefined)
    return `That is right so far, but ${classOf(classes, right).label} comes next.`;
  if (position === 0) return `The search starts at ${info.label} itself, before any ancestor.`;
  const reason = precedence(classes, info, right, wrong);
  const rivals: [string, readonly ClassId[]][] = [
    ["That is the depth-first order", info.depthFirst],
    ["That goes level by level", breadthFirst(classes, info)],
    [
      "That is the tutorials’ rule, depth-first with the last occurrence kept",
      tutorialOrder(classes, info).order,
    ],
  ];
  const rival = rivals.find(([, order]) => isSameSequence(given, withoutObject(order)));
  return rival
    ? `${rival[0]}, but ${reason}.`
    : `It first goes wrong at place ${position + 1}: ${reason}.`;
}

function breadthFirst(classes: ClassMap, info: ClassInfo): ClassId[] {
  const order = new Set([info.id]);
  // A set's iterator also visits what is added on the way.
  for (const id of order) for (const base of classOf(classes, id).bases) order.add(base);
  return [...order];
}

/** The step that holds `wrong` back from this position, or else the one that fills it. */
function mergeAt(
  classes: ClassMap,
  info: ClassInfo,
  position: number,
  wrong: ClassId | undefined,
): Reveal {
  const story = mergeStory(classes, info);
  if (typeof story === "string" || story.caveats.length > 0) return { view: "orders" };
  const step = story.steps.findIndex((one) =>
    one.kind === "block"
      ? one.head === wrong && one.taken === position - 1
      : one.taken === position,
  );
  return step < 0 ? { view: "orders" } : { view: "merge", step };
}
