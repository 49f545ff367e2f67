import type { Analysis } from "../../../src/core/model/analysis";
import { classOf, isCertain, type ClassInfo, type ClassMap } from "../../../src/core/model/classes";
import type { Moment, ObjectState } from "../../../src/core/model/objects";
import { callChain } from "../../../src/core/queries/calls/chain";
import { ownerDoubts, valueDoubts } from "../../../src/core/queries/lookup/doubts";
import { findDefinition } from "../../../src/core/queries/lookup/owners";
import { traceLookup, type LookupTrace } from "../../../src/core/queries/lookup/trace";
import { memberOf } from "../../../src/core/queries/protocols/members";
import { isSubclass } from "../../../src/core/queries/subclassing/isSubclass";
import { abstractness } from "../../../src/core/queries/traits/abstractMethods";
import type { RealClass, RealRun, RealState } from "./observe";

export type Topic = "orders" | "owners" | "traces" | "chains" | "traits" | "objects";

export interface Answer {
  topic: Topic;
  question: string;
  isCertain: boolean;
  given: unknown;
  real: unknown;
}

export function isWrong(answer: Answer): boolean {
  return answer.isCertain && JSON.stringify(answer.given) !== JSON.stringify(answer.real);
}

/** Whether the text is a whole value of plain data, and neither a name nor cut short. */
function isPlainText(text: string | null | undefined): text is string {
  return /^(?:[-+\d.e[\](){},: ]|'\w*'|True|False|None)+$/.test(text ?? "");
}

function traceAnswer(
  question: string,
  { steps, result, doubts }: LookupTrace,
  real: string[],
): Answer {
  // What a `__getattr__` forwards to is a lookup on another object, which must then succeed.
  const isAsked = steps.some(({ stage, outcome }) => stage === "getattr" && outcome === "found");
  const isForwarded =
    isAsked && !["error", "unknown"].includes(result.kind) && !real.includes("error");
  const given = isForwarded ? "getattr" : result.kind;
  return {
    topic: "traces",
    question,
    isCertain: doubts.length === 0 && given !== "unknown",
    given,
    real: real.includes(given) ? given : real,
  };
}

function* lookupAnswers(classes: ClassMap, info: ClassInfo, real: RealClass): Generator<Answer> {
  for (const [name, owner] of Object.entries(real.owners)) {
    yield {
      topic: "owners",
      question: `${info.name}.${name}`,
      isCertain: ownerDoubts(classes, info, name).length === 0,
      given: findDefinition(classes, info.mro ?? [], name)?.owner.name ?? null,
      real: owner,
    };
  }
  for (const [name, kinds] of Object.entries(real.onClass))
    yield traceAnswer(`${info.name}.${name}`, traceLookup(classes, info.id, name, "class"), kinds);
  for (const [name, kinds] of Object.entries(real.onInstance)) {
    const trace = traceLookup(classes, info.id, name, "instance");
    const { otherwise } = trace.result;
    const result = otherwise?.when === "Until then" ? otherwise : trace.result;
    // An attribute that is set at creation is held against a new instance, any other against an empty one.
    const isOwn = result.kind === "instance-value" || result.kind === "slot-value";
    const wanted = isOwn ? real.onNew?.[name] : kinds;
    if (wanted) yield traceAnswer(`${info.name}().${name}`, { ...trace, result }, wanted);
  }
}

function* traitAnswers(classes: ClassMap, info: ClassInfo, real: RealClass): Generator<Answer> {
  for (const name of Object.keys(real.owners).filter((one) => one.startsWith("__"))) {
    const { state, doubts } = memberOf(classes, info, name);
    yield {
      topic: "traits",
      question: `${info.name}.${name}`,
      isCertain: doubts.length === 0,
      given: state,
      real: real.switchedOff.includes(name) ? "off" : real.owners[name] ? "present" : "absent",
    };
  }
  const given = abstractness(classes, info)?.instantiable;
  if (given === undefined) return;
  const question = `${info.name} can be instantiated`;
  yield { topic: "traits", question, isCertain: given !== null, given, real: real.isInstantiable };
}

function* classAnswers(classes: ClassMap, run: RealRun): Generator<Answer> {
  const shown = Object.entries(run.classes).flatMap(([name, real]) => {
    const info = classes.get(`main.${name}`);
    return info ? [{ info, real }] : [];
  });
  for (const { info, real } of shown) {
    yield {
      topic: "orders",
      question: info.name,
      isCertain: isCertain(info),
      given: [info.metaclass, ...(info.mro ?? [])].map((id) => classOf(classes, id).name),
      real: [real.metaclass, ...real.mro],
    };
    yield* lookupAnswers(classes, info, real);
    yield* traitAnswers(classes, info, real);
    for (const { info: parent } of shown) {
      const { verdict } = isSubclass(classes, info, parent);
      yield {
        topic: "traits",
        question: `issubclass(${info.name}, ${parent.name})`,
        isCertain: verdict !== "unknown",
        given: verdict,
        real: real.parents.includes(parent.name) ? "yes" : "no",
      };
    }
    const { entries, doubts } = callChain(classes, info.id, "act");
    const owners = entries.map(({ owner }) => run.classes[owner.name]);
    if (!real.chain || owners.includes(undefined)) continue;
    yield {
      topic: "chains",
      question: `${info.name}().act()`,
      isCertain: doubts.length === 0,
      given: owners.map((owner) => owner?.actLine),
      real: real.chain,
    };
  }
}

function* ownAnswers(
  classes: ClassMap,
  { classId, attributes, doubt }: ObjectState,
  real: RealState["objects"][string] | undefined,
  question: string,
): Generator<Answer> {
  const unsure = new Set(attributes.filter((own) => own.uncertain).map(({ name }) => name));
  const sure = (names: string[]): string[] => names.filter((name) => !unsure.has(name)).sort();
  yield {
    topic: "objects",
    question,
    isCertain: !doubt,
    given: [classOf(classes, classId).name, ...sure(attributes.map(({ name }) => name))],
    real: real && [real.cls, ...sure(Object.keys(real.own))],
  };
  for (const { name, text } of attributes) {
    const value = real?.own[name];
    if (value === undefined || (value === null && !isPlainText(text))) continue;
    const isKnown = !doubt && text !== null && !/[?…]/.test(text);
    const about = `${name} of ${question}`;
    yield { topic: "objects", question: about, isCertain: isKnown, given: text, real: value };
  }
}

/** The classes as the page shows them at that moment. */
function classesAt(classes: ClassMap, moment: Moment | undefined): ClassMap {
  return new Map(
    [...classes].map(([id, info]) => {
      const attributes = moment?.patched.get(id);
      return [id, attributes ? { ...info, attributes } : info];
    }),
  );
}

function* classValueAnswers(classes: ClassMap, { values }: RealState): Generator<Answer> {
  for (const [name, texts] of Object.entries(values)) {
    const owner = classes.get(`main.${name}`);
    for (const attribute of owner?.attributes ?? []) {
      const { value, stored } = attribute;
      if (
        !owner ||
        !stored ||
        attribute.descriptor ||
        !isPlainText(value) ||
        !(attribute.name in texts)
      )
        continue;
      const doubts = [
        ...ownerDoubts(classes, owner, attribute.name),
        ...valueDoubts({ owner, attribute }),
      ];
      yield {
        topic: "objects",
        question: `the value of ${name}.${attribute.name}`,
        isCertain: doubts.length === 0,
        given: value,
        real: texts[attribute.name],
      };
    }
  }
}

function* objectAnswers(analysis: Analysis, run: RealRun): Generator<Answer> {
  const moments = analysis.timelines[0]?.moments ?? [];
  let firstLine = 1;
  for (const state of run.states) {
    const moment = moments.findLast(({ span }) => span.line <= state.lastLine);
    const isItsOwn = moment !== undefined && moment.span.line >= firstLine;
    firstLine = state.lastLine + 1;
    if (isItsOwn && moment.notes[0]?.startsWith("This raises")) {
      const question = `line ${state.lastLine} raises`;
      yield { topic: "objects", question, isCertain: true, given: true, real: !!state.raised };
    }
    for (const object of moment?.objects ?? []) {
      for (const variable of [object.name, ...object.aliases].filter((one) => /^\w+$/.test(one))) {
        const question = `${variable} after line ${state.lastLine}`;
        yield* ownAnswers(analysis.classes, object, state.objects[variable], question);
      }
    }
  }
  const classes = classesAt(analysis.classes, moments.at(-1));
  const [objects, end] = [moments.at(-1)?.objects ?? [], run.states.at(-1)];
  if (end) yield* classValueAnswers(classes, end);
  for (const object of objects) {
    const options = { object, objects, relations: analysis.facts.relations };
    for (const [name, kinds] of Object.entries(run.lookups[object.name] ?? {})) {
      const trace = traceLookup(classes, object.classId, name, "instance", options);
      yield traceAnswer(`${object.name}.${name}`, trace, kinds);
    }
  }
}

/** Each answer that the analysis gives, beside CPython's. */
export function judge(analysis: Analysis, run: RealRun): Answer[] {
  return [...classAnswers(analysis.classes, run), ...objectAnswers(analysis, run)];
}
