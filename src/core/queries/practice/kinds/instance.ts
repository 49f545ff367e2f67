import type { Analysis } from "../../../model/analysis";
import type { ClassInfo, ClassMap } from "../../../model/classes";
import type { Moment, ObjectState } from "../../../model/objects";
import { callChain } from "../../calls/chain";
import { lineage } from "../../lookup/owners";
import { alphabetical, NONE, notCertain, type Exercise } from "./parts";

const MOST_DECOYS = 5;

export function instanceExercise(
  { classes, timelines }: Analysis,
  info: ClassInfo,
  variable?: string,
): Exercise | string {
  const timeline = timelines.find(({ file }) => file === "main.py");
  const moment = timeline?.moments.at(-1);
  const object = moment?.objects.find(
    ({ classId, name, aliases }) =>
      classId === info.id && (!variable || [name, ...aliases].includes(variable)),
  );
  if (!timeline || !moment || !object)
    return `At the end of the code, ${variable ? `${variable} holds no` : "no variable holds an"} instance of ${info.label}.`;
  if (timeline.isCut) return "The code has too many statements or objects to follow to its end.";
  const failure = timeline.moments.find(({ raises }) => raises);
  if (failure) return `Line ${failure.span.line} raises, so the code does not run to its end.`;
  if (object.doubt) return notCertain([object.doubt]);
  const holder = variable || object.name;
  const unsure = object.attributes.find(({ uncertain }) => uncertain);
  if (unsure)
    return `The answer is not certain. ${holder}.${unsure.name} is set on some paths only.`;
  const held = object.attributes.map(({ name }) => name);
  const decoys = decoysFor(classes, info, moment, holder);
  const wrong = [...decoys.keys()].filter((name) => !held.includes(name)).slice(0, MOST_DECOYS);
  const names = [...held, ...wrong];
  if (names.length === 0) return `${holder} has no attributes to ask about.`;
  const values = object.attributes.map(({ name, text }) => (text ? `${name} = ${text}` : name));
  return {
    posed: {
      prompt: `After the last line, which attributes does ${holder} itself hold, rather than its class?`,
      form: "some",
      choices: [
        ...alphabetical(names.map((name) => ({ id: name, label: name }))),
        { id: NONE, label: "None of these" },
      ],
    },
    answer: held.length > 0 ? held : [NONE],
    sentence: `${holder} holds ${values.join(", ") || "nothing of its own"}.`,
    reveal: { view: "objects" },
    diagnose: (given) => {
      const extra = given.find((name) => wrong.includes(name));
      const missing = held.find((name) => !given.includes(name));
      const diagnosis =
        (extra && decoys.get(extra)) ??
        (missing && whyHeld(classes, info, timeline.moments, object, missing, holder));
      return { diagnosis: diagnosis ?? "“None of these” cannot go with another choice." };
    },
  };
}

/** Names that the object may seem to hold, the likeliest first, each with why it would not. */
function decoysFor(
  classes: ClassMap,
  info: ClassInfo,
  moment: Moment,
  holder: string,
): Map<string, string> {
  const decoys = new Map<string, string>();
  const add = (name: string, reason: string): void => {
    if (!decoys.has(name) && !name.startsWith("__")) decoys.set(name, reason);
  };
  const { skipped, entries, doubts } = callChain(classes, info.id, "__init__");
  const last = entries.at(-1)?.owner.label;
  for (const { owner, attribute } of doubts.length === 0 ? skipped : []) {
    for (const name of attribute.method?.sets ?? [])
      add(
        name,
        `${owner.label}.__init__ would set ${name}, but it never runs: the calls end at ${last}.__init__.`,
      );
  }
  const written = lineage(classes, info).filter(({ source }) => source);
  for (const { id, label, attributes } of written) {
    for (const { name, kind, stored } of moment.patched.get(id) ?? attributes) {
      if (stored && kind === "variable")
        add(name, `${name} is a class variable: ${holder} can read it, but ${label} holds it.`);
    }
  }
  for (const { label, attributes } of written) {
    for (const { name: setter, method } of attributes) {
      for (const name of method?.sets ?? [])
        add(
          name,
          `${label}.${setter} assigns to ${name}, but these lines leave none on ${holder}.`,
        );
    }
  }
  for (const other of moment.objects) {
    for (const { name } of other.attributes)
      add(name, `It is ${other.name} that holds ${name}, and each object has its own attributes.`);
  }
  return decoys;
}

function whyHeld(
  classes: ClassMap,
  info: ClassInfo,
  moments: readonly Moment[],
  { id }: ObjectState,
  name: string,
  holder: string,
): string {
  const stateAt = (moment?: Moment): ObjectState | undefined =>
    moment?.objects.find((object) => object.id === id);
  const lastWithout = moments.findLastIndex(
    (moment) => !stateAt(moment)?.attributes.some((own) => own.name === name),
  );
  const isFromCreation = !stateAt(moments[lastWithout]);
  const { entries } = callChain(classes, info.id, "__init__");
  const setter = entries.find(({ attribute }) => attribute.method?.sets.includes(name));
  if (!isFromCreation || !setter)
    return `The line ${moments[lastWithout + 1]?.text} gives ${holder} its own ${name}.`;
  const { label } = setter.owner;
  const from = setter.caller && entries[setter.caller.index]?.owner.label;
  return setter.sideways
    ? `super() in ${from} goes to a sibling, ${label}, whose __init__ sets ${name} on ${holder}.`
    : `${label}.__init__ runs${from ? `, called from ${from}’s,` : ""} and sets ${name} on ${holder} itself.`;
}
