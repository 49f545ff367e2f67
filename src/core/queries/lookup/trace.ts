import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts } from "../../model/doubts";
import { mangle } from "../../model/names";
import { onClass, onInstance, type Lookup } from "./attribute";
import { operatorDefault, operatorFallbacks, operatorMethod } from "./operators";
import { ownAttribute } from "./owners";
import { qualified } from "./results";
import { Tracer } from "./tracer";
import type { LookupOptions, LookupResult, LookupTarget, LookupTrace } from "./types";

export type { LookupResult, LookupStep, LookupTarget, LookupTrace } from "./types";

/**
 * The steps by which Python finds a name, read as if it were written inside the class. It may be
 * dotted. For an operator it is a special method's name, or an expression such as `len(x)`.
 */
export function traceLookup(
  classes: ClassMap,
  classId: ClassId,
  writtenName: string,
  on: LookupTarget,
  options: LookupOptions = {},
): LookupTrace {
  const info = classOf(classes, classId);
  if (on !== "operator" && writtenName.includes("."))
    return traceDotted(classes, info, writtenName, on, options);
  const python2 = options.python === 2 || info.classic === true;
  const tracer = new Tracer(classes);
  const name =
    on === "operator"
      ? (operatorMethod(writtenName, python2) ?? writtenName)
      : mangle(info.name, writtenName);
  if (!info.mro) {
    const text = `${info.label} is never created, so nothing can be looked up on it.`;
    const result: LookupResult = { kind: "error", text, definition: null };
    return { classId, name, steps: [], result, doubts: info.doubts };
  }
  const lookup = { tracer, info, name, python2, options, depth: 0 };
  if (on !== "operator" && name !== writtenName) noteMangling(lookup, writtenName);
  const result = { instance: onInstance, class: onClass, operator: byOperator }[on](lookup);
  return { classId, name, steps: tracer.steps, result, doubts: distinctDoubts(tracer.doubts) };
}

/** `Meta.ordering`: the first name, and then the rest on the nested class that it gives. */
function traceDotted(
  classes: ClassMap,
  info: ClassInfo,
  path: string,
  on: LookupTarget,
  options: LookupOptions,
): LookupTrace {
  const [head = "", ...rest] = path.split(".");
  const first = traceLookup(classes, info.id, head, on, options);
  const { kind, definition, text } = first.result;
  if (kind === "error") return { ...first, name: path };
  const nested =
    kind === "value" && definition ? classes.get(definition.attribute.classId ?? "") : undefined;
  const steps: LookupTrace["steps"] = [
    ...first.steps.filter(({ outcome }) => outcome === "note"),
    {
      stage: "nesting",
      outcome: "note",
      text: `${head} is looked up first. ${text}`,
      searched: [],
    },
  ];
  if (!nested) {
    const result: LookupResult = {
      kind: "unknown",
      text: `Whatever ${head} has under ${rest.join(".")}.`,
      definition: null,
    };
    return {
      classId: info.id,
      name: path,
      steps,
      result,
      doubts: [...first.doubts, { kind: "dotted-name", subject: head }],
    };
  }
  const last = traceLookup(classes, nested.id, rest.join("."), "class", { python: options.python });
  return {
    ...last,
    steps: [...steps, ...last.steps],
    doubts: distinctDoubts([...first.doubts, ...last.doubts]),
  };
}

function noteMangling({ tracer, info, name }: Lookup, written: string): void {
  const other = (info.mro ?? [])
    .map((id) => classOf(tracer.classes, id))
    .find(
      (each) =>
        mangle(each.name, written) !== name && ownAttribute(each, mangle(each.name, written)),
    );
  const aside = other ? ` ${other.label}'s is another name, ${mangle(other.name, written)}.` : "";
  tracer.step("mangling", "note", `Inside ${info.label}, ${written} means ${name}.${aside}`);
}

function byOperator(lookup: Lookup): LookupResult {
  const { tracer, info, name, python2 } = lookup;
  if (info.classic) {
    tracer.step(
      "operator",
      "note",
      `${info.label} is a classic class, so an operator finds ${name} like any other name.`,
    );
    const result = onInstance(lookup);
    if (result.kind !== "error") return result;
    const text = `Python 2 falls back on another method or a default, or else raises an error.`;
    return { kind: "default", text, definition: null };
  }
  tracer.step(
    "operator",
    "note",
    `An operator looks for ${name} on the type alone, and skips the instance and __getattr__.`,
  );
  for (const candidate of [name, ...operatorFallbacks(name)]) {
    if (candidate !== name) tracer.step("operator", "note", `Python falls back on ${candidate}.`);
    const definition = tracer.walk("mro", info, candidate);
    if (!definition) continue;
    const result: LookupResult =
      definition.attribute.value === "None"
        ? { kind: "error", text: `TypeError: ${qualified(definition)} is None.`, definition }
        : { kind: "operator-call", text: `Python calls ${qualified(definition)}.`, definition };
    return tracer.unlessUnknown(info, candidate, result);
  }
  const fallback = operatorDefault(name);
  if (python2 && !fallback) tracer.doubts.push({ kind: "python-2-fallbacks", subject: name });
  const result: LookupResult = fallback
    ? { kind: "default", text: fallback, definition: null }
    : tracer.missing(name, `TypeError: ${info.label} has no ${name}.`);
  return tracer.unlessUnknown(info, name, result);
}
