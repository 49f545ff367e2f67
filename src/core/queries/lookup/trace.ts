import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts } from "../../model/doubts";
import type { Relation } from "../../model/facts";
import { mangle } from "../../model/names";
import type { ObjectState } from "../../model/objects";
import type { PythonVersion } from "../../model/source";
import { hasOnlySlots, instanceSetter, ownValue } from "./instance";
import { operatorDefault, operatorFallbacks, operatorMethod } from "./operators";
import { ownAttribute } from "./owners";
import { isDataDescriptor, qualified, resultOf, type Receiver } from "./results";
import { Tracer } from "./tracer";
import type { LookupResult, LookupTarget, LookupTrace } from "./types";

export type { LookupResult, LookupStep, LookupTarget, LookupTrace } from "./types";

export interface LookupOptions {
  python?: PythonVersion;
  /** A particular instance, whose own attributes are known. */
  object?: ObjectState | undefined;
  objects?: readonly ObjectState[] | undefined;
  /** Lets the trace follow a `__getattr__` that forwards to a part. */
  relations?: readonly Relation[] | undefined;
}

interface Lookup {
  tracer: Tracer;
  info: ClassInfo;
  name: string;
  python2: boolean;
  options: LookupOptions;
}

/**
 * The steps by which Python finds a name, read as if it were written inside the class.
 * For an operator it is a special method's name, or an expression such as `len(x)`.
 */
export function traceLookup(
  classes: ClassMap,
  classId: ClassId,
  writtenName: string,
  on: LookupTarget,
  options: LookupOptions = {},
): LookupTrace {
  const info = classOf(classes, classId);
  const python2 = options.python === 2 || info.classic === true;
  const tracer = new Tracer(classes);
  const name =
    on === "operator"
      ? (operatorMethod(writtenName, python2) ?? writtenName)
      : mangle(info.name, writtenName);
  if (!info.mro) {
    const text = `${info.name} is never created, so nothing can be looked up on it.`;
    const result: LookupResult = { kind: "error", text, definition: null };
    return { name, steps: [], result, doubts: info.doubts };
  }
  const lookup = { tracer, info, name, python2, options };
  if (on !== "operator" && name !== writtenName) noteMangling(lookup, writtenName);
  const result = { instance: onInstance, class: onClass, operator: byOperator }[on](lookup);
  return { name, steps: tracer.steps, result, doubts: distinctDoubts(tracer.doubts) };
}

function noteMangling({ tracer, info, name }: Lookup, written: string): void {
  const other = (info.mro ?? [])
    .map((id) => classOf(tracer.classes, id))
    .find(
      (each) =>
        mangle(each.name, written) !== name && ownAttribute(each, mangle(each.name, written)),
    );
  const aside = other ? ` ${other.name}'s is another name, ${mangle(other.name, written)}.` : "";
  tracer.step("mangling", "note", `Inside ${info.name}, ${written} means ${name}.${aside}`);
}

function onInstance(lookup: Lookup): LookupResult {
  const { tracer, info, name, python2 } = lookup;
  const { object } = lookup.options;
  const receiver: Receiver = {
    instance: object?.name ?? "the instance",
    className: info.name,
    python2,
  };
  if (!info.classic) {
    noteGetattribute(tracer, info);
    const early = dataDescriptor(lookup, info, receiver);
    if (early) return early;
  }
  if (object) {
    const own = ownValue(tracer, object, name);
    const found = own ? null : tracer.walk("mro", info, name);
    return own ?? (found ? resultOf(found, receiver) : lastResort(lookup, info));
  }
  const slotsOnly = hasOnlySlots(tracer.classes, info);
  const setter = slotsOnly ? null : instanceSetter(tracer.classes, info, name);
  if (setter)
    tracer.step("instance", "maybe", `The instance has its own ${name} once ${setter.by} sets it.`);
  else if (slotsOnly)
    tracer.step(
      "instance",
      "missed",
      `${info.name} uses __slots__, so its instances have no __dict__.`,
    );
  else tracer.step("instance", "missed", `No method is seen to set ${name} on the instance.`);

  const found = tracer.walk("mro", info, name);
  const result = found ? resultOf(found, receiver) : lastResort(lookup, info);
  if (!setter) return result;
  const hook = tracer.peek(info, "__setattr__").found;
  if (hook?.owner.origin === "source" && !hook.attribute.generatedBy)
    tracer.doubts.push({ kind: "custom-setattr", subject: name, by: qualified(hook) });
  const text = `The instance's own ${name}, as ${setter.by} stored it.`;
  return { kind: "instance-value", text, definition: setter, otherwise: result };
}

function onClass(lookup: Lookup): LookupResult {
  const { tracer, info, name, python2 } = lookup;
  const metaclass = classOf(tracer.classes, info.metaclass);
  const asInstance: Receiver = {
    instance: `the class ${info.name}`,
    className: metaclass.name,
    python2,
  };
  if (!info.classic) {
    noteGetattribute(tracer, metaclass);
    const early = dataDescriptor(lookup, metaclass, asInstance);
    if (early) return early;
  }
  const found = tracer.walk("mro", info, name);
  if (found) return resultOf(found, { instance: null, className: info.name, python2 });
  if (info.classic) return missing(lookup);
  const onMetaclass = tracer.walk("metaclass", metaclass, name);
  if (onMetaclass) return resultOf(onMetaclass, asInstance);
  const setter = instanceSetter(tracer.classes, metaclass, name);
  if (setter)
    tracer.doubts.push({
      kind: "set-by-metaclass",
      subject: info.name,
      attribute: name,
      by: setter.by,
    });
  return lastResort(lookup, metaclass);
}

function byOperator(lookup: Lookup): LookupResult {
  const { tracer, info, name, python2 } = lookup;
  if (info.classic) {
    tracer.step(
      "operator",
      "note",
      `${info.name} is a classic class, so an operator finds ${name} like any other name.`,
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
    return definition.attribute.value === "None"
      ? { kind: "error", text: `TypeError: ${qualified(definition)} is None.`, definition }
      : { kind: "operator-call", text: `Python calls ${qualified(definition)}.`, definition };
  }
  const fallback = operatorDefault(name);
  if (fallback) return { kind: "default", text: fallback, definition: null };
  if (python2) tracer.doubts.push({ kind: "python-2-fallbacks", subject: name });
  if (tracer.doubts.length > 0) return unknown(name);
  return { kind: "error", text: `TypeError: ${info.name} has no ${name}.`, definition: null };
}

function noteGetattribute(tracer: Tracer, type: ClassInfo): void {
  const { found } = tracer.peek(type, "__getattribute__");
  // Types written in C list the ordinary lookup again under their own name, and make no calls.
  if (!found || (found.owner.origin === "library" && !found.attribute.method?.calls.length)) return;
  const it = qualified(found);
  tracer.step(
    "getattribute",
    "maybe",
    `${it} runs first. The steps below follow only if it passes the name on.`,
  );
  tracer.doubts.push({ kind: "custom-getattribute", subject: it });
}

function dataDescriptor(
  { tracer, info, name }: Lookup,
  type: ClassInfo,
  receiver: Receiver,
): LookupResult | null {
  const { found, searched } = tracer.peek(type, name);
  const rival = type === info ? "the instance" : `${info.name}'s MRO`;
  if (found && isDataDescriptor(found.attribute)) {
    tracer.search(type, name);
    tracer.step(
      "data-descriptor",
      "found",
      `${qualified(found)} is a data descriptor, so it comes before ${rival}.`,
      searched,
    );
    return resultOf(found, receiver);
  }
  const holder = type === info ? info.name : `The metaclass ${type.name}`;
  const text = found
    ? `${qualified(found)} is no data descriptor, so ${rival} comes first.`
    : `${holder} has no data descriptor named ${name}.`;
  tracer.step("data-descriptor", "missed", text);
  return null;
}

function lastResort(lookup: Lookup, type: ClassInfo): LookupResult {
  const { tracer, name } = lookup;
  const { found } = tracer.peek(type, "__getattr__");
  if (!found) {
    tracer.step("getattr", "missed", `${type.name} has no __getattr__ to fall back on.`);
    return missing(lookup);
  }
  tracer.step("getattr", "found", `Python falls back on ${qualified(found)}.`);
  const forwarded = followDelegation(lookup, type, found.owner);
  if (forwarded) return forwarded;
  const text = `Whatever ${qualified(found)} returns or raises for '${name}'.`;
  return { kind: "getattr", text, definition: found };
}

/** Goes on in the class of the part that `__getattr__` forwards to. */
function followDelegation(lookup: Lookup, type: ClassInfo, owner: ClassInfo): LookupResult | null {
  const { tracer, info, name, options } = lookup;
  const { relations = [], python } = options;
  const edge =
    type === info && relations.find(({ kind, from }) => kind === "delegates" && from === owner.id);
  if (!edge) return null;
  const held = options.object?.attributes.find((one) => one.name === edge.attribute)?.object;
  const object = options.objects?.find(({ id }) => id === held);
  const partId = object?.classId ?? edge.to;
  const part = partId === null ? undefined : tracer.classes.get(partId);
  const lead = `It forwards ${name} to self.${edge.attribute}`;
  tracer.step(
    "getattr",
    "note",
    part ? `${lead}, an instance of ${part.name}.` : `${lead}, whose class is not known.`,
  );
  if (!part?.mro) return null;
  if (!object)
    tracer.doubts.push({ kind: "part-may-differ", subject: edge.attribute, expected: part.name });
  // Each edge is followed once, so that parts which forward to each other come to an end.
  const rest = relations.filter((other) => other !== edge);
  return onInstance({
    ...lookup,
    info: part,
    options: { python, object, objects: options.objects, relations: rest },
  });
}

function missing({ tracer, info, name }: Lookup): LookupResult {
  if (tracer.doubts.length > 0) return unknown(name);
  return {
    kind: "error",
    text: `AttributeError: ${info.name} has no attribute '${name}'.`,
    definition: null,
  };
}

function unknown(name: string): LookupResult {
  return {
    kind: "unknown",
    text: `Unknown: no definition of ${name} is in sight.`,
    definition: null,
  };
}
