import type { Analysis } from "../../../model/analysis";
import {
  classOf,
  OBJECT_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../../model/classes";
import { parametersOf, passOn, receive, unknownFlow, type Flow } from "../../calls/argumentFlow";
import type { ChainEntry } from "../../calls/chain";
import { answerLookup } from "../../lookup/answer";
import { findDefinition } from "../../lookup/owners";
import { classChoices, labels, notCertain, partingOf, withoutObject, type Exercise } from "./parts";
import { precedence } from "./precedence";

interface Run {
  classes: ClassMap;
  info: ClassInfo;
  name: string;
  entries: readonly ChainEntry[];
}

export function chainExercise(
  { classes }: Analysis,
  info: ClassInfo,
  written?: string,
): Exercise | string {
  if (!written) return "This question needs a method.";
  if (written.includes(".")) return `${written} is several lookups, and a question is about one.`;
  const { trace, chain } = answerLookup(classes, info.id, written, "instance", {});
  const { name } = trace;
  if (!chain) return `${name} is not a method of ${info.label}, so it has no chain of calls.`;
  if (chain.doubts.length > 0) return notCertain(chain.doubts);
  if (chain.cut) return `The chain of ${name} is ${chain.cut === "huge" ? "too long" : "endless"}.`;
  if (chain.deadEnds.length > 0) return `A call in the chain of ${name} finds nothing, and raises.`;
  const refusal = refusedArguments(chain.entries);
  if (refusal) return refusal;
  const entries = chain.entries.filter(({ owner }) => owner.id !== OBJECT_ID);
  if (entries.length === 0) return `Only object defines ${name}.`;
  const answer = entries.map(({ owner }) => owner.id);
  const offered = new Set([...withoutObject(info.mro), ...answer]);
  // Wherever a parent is called by name, so that the offer to repeat is no hint.
  const mayRepeat = entries.some(
    ({ repeated, caller }) => repeated || caller?.call.via === "named",
  );
  const run = { classes, info, name, entries: chain.entries };
  return {
    posed: {
      prompt: `${name} is called on an instance of ${info.label}. Whose ${name} starts first, and whose next? Leave out those that never run.`,
      form: "sequence",
      choices: classChoices(classes, [...offered]),
      ...(mayRepeat && { mayRepeat }),
    },
    answer,
    sentence:
      answer.length === 1
        ? `Only ${labels(classes, answer)}.${name} runs.`
        : `${name} runs in this order: ${labels(classes, answer)}.`,
    reveal: { view: "trace", attribute: written },
    diagnose: (given) => {
      const position = partingOf(given, answer);
      const [right, wrong] = [entries[position], given[position]];
      if (wrong !== undefined && !findDefinition(classes, [wrong], name))
        return { diagnosis: `${labels(classes, [wrong])} has no ${name} of its own to run.` };
      return { diagnosis: right ? missed(run, right, wrong) : overrun(run, wrong ?? info.id) };
    },
  };
}

/** Why a call on the way fails, whatever the first one is given. */
function refusedArguments(entries: readonly ChainEntry[]): string | null {
  const spare: Flow<null>[] = [];
  const unknown = unknownFlow<null>();
  for (const entry of entries) {
    const { caller, owner, attribute } = entry;
    const args = caller?.call.args;
    const flow = args ? passOn(args, null, spare[caller.index] ?? unknown) : unknown;
    const parameters = parametersOf(entry);
    const result = parameters ? receive(parameters, flow) : unknown;
    if ("problem" in result)
      return `The chain raises TypeError: ${owner.label}.${attribute.name} ${result.problem}.`;
    spare.push(result);
  }
  return null;
}

/** The answer has `wrong`, or nothing, where `right` runs. */
function missed(
  { classes, info, name, entries }: Run,
  right: ChainEntry,
  wrong: ClassId | undefined,
): string {
  const target = right.owner.label;
  const from = right.caller && entries[right.caller.index]?.owner;
  if (!right.caller || !from)
    return `The call starts at ${target}, the first class in ${info.label}’s order that has ${name}.`;
  const { call } = right.caller;
  if (call.via === "named") {
    const parent = classes.get(call.class ?? "")?.label ?? target;
    return `${from.label} calls ${parent}.${name} by name, so ${target}.${name} runs ${right.repeated ? "again" : "next"}, whatever ${info.label}’s order is.`;
  }
  if (call.via === "self" || call.class !== undefined || call.from)
    return `The call in ${from.label}.${name} goes to ${target} next.`;
  if (right.sideways) {
    const isParent = wrong !== undefined && wrong !== from.id && from.mro?.includes(wrong);
    const contrast = isParent ? `, not to the parent ${labels(classes, [wrong])}` : "";
    return `super() in ${from.label} goes to a sibling, ${target}${contrast}: it follows ${info.label}’s order.`;
  }
  const order = info.mro ?? [];
  return wrong !== undefined && order.indexOf(wrong) > order.indexOf(right.owner.id)
    ? `super() in ${from.label} follows ${info.label}’s order, where ${precedence(classes, info, right.owner.id, wrong)}.`
    : `super() in ${from.label} goes on to ${target}, the next class in ${info.label}’s order that has ${name}.`;
}

/** The answer goes on to `extra` after the chain has ended. */
function overrun({ classes, name, entries }: Run, extra: ClassId): string {
  const { label } = classOf(classes, extra);
  if (entries.some(({ owner }) => owner.id === extra))
    return `${label}.${name} has already run, and nothing calls it again.`;
  return `${entries.at(-1)?.owner.label}.${name} does not pass the call on, so ${label}.${name} never runs.`;
}
