import type { Analysis } from "../../../model/analysis";
import {
  classOf,
  OBJECT_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../../model/classes";
import { ownerDoubts } from "../../lookup/doubts";
import { findDefinition } from "../../lookup/owners";
import { traceLookup } from "../../lookup/trace";
import { classChoices, NONE, notCertain, withoutObject, type Exercise } from "./parts";
import { precedence } from "./precedence";

export function ownerExercise(
  { classes }: Analysis,
  info: ClassInfo,
  written?: string,
): Exercise | string {
  if (!written) return "This question needs an attribute.";
  if (written.includes(".")) return `${written} is several lookups, and a question is about one.`;
  const { name, result } = traceLookup(classes, info.id, written, "instance");
  const doubts = ownerDoubts(classes, info, name);
  if (doubts.length > 0) return notCertain(doubts);
  if (result.kind === "instance-value")
    return `${name} is set on the instance, so it is no class’s attribute that is found.`;
  const order = info.mro ?? [];
  const owner = findDefinition(classes, order, name)?.owner;
  if (!owner && result.kind !== "error")
    return `No class stores ${name}, but an instance may get it in another way.`;
  const offersObject = name.startsWith("__") || owner?.id === OBJECT_ID;
  return {
    posed: {
      prompt: `Python looks for ${name} in ${info.label} and its ancestors. Whose does it find?`,
      form: "one",
      choices: [
        ...classChoices(classes, offersObject ? order : withoutObject(order)),
        { id: NONE, label: "None of them" },
      ],
    },
    answer: [owner?.id ?? NONE],
    sentence: owner
      ? `Python finds ${owner.label}.${name}, the first ${name} in ${info.label}’s order.`
      : `No class in ${info.label}’s order has ${name}, so reading it raises AttributeError.`,
    reveal: { view: "trace", attribute: written },
    diagnose: ([given = NONE]) => ({ diagnosis: diagnosis(classes, info, name, owner, given) }),
  };
}

function diagnosis(
  classes: ClassMap,
  info: ClassInfo,
  name: string,
  owner: ClassInfo | undefined,
  given: ClassId,
): string {
  if (given === NONE)
    return `The search goes through ${info.label} and every ancestor, and one of them has ${name}.`;
  const { label } = classOf(classes, given);
  if (!owner) return `${label} has no ${name}, and the search goes only up, to ancestors.`;
  if (!findDefinition(classes, [given], name))
    return `${label} has no ${name} of its own, and the search looks only at what each class itself defines.`;
  if (owner === info) return `${info.label} has its own ${name}, which hides ${label}’s.`;
  const reason = precedence(classes, info, owner.id, given);
  return findDefinition(classes, info.depthFirst, name)?.owner.id === given
    ? `That is what the depth-first order would find, but ${reason}.`
    : `${label} has ${name} too, but ${reason}.`;
}
