import { classOf, type ClassInfo } from "../../model/classes";
import type { Forward } from "../../model/fallback";
import { decide, forwardedName, partOf } from "./fallback";
import { ownSetter, ownValue } from "./instance";
import { behindProperty, lineage, type Definition } from "./owners";
import { isDataDescriptor, isInstanceOnly, qualified, resultOf, type Receiver } from "./results";
import { InstanceSetters } from "./setters";
import { Tracer } from "./tracer";
import type { LookupOptions, LookupResult } from "./types";

export interface Lookup {
  tracer: Tracer;
  info: ClassInfo;
  name: string;
  python2: boolean;
  options: LookupOptions;
  /** How many times a `__getattr__` has passed it on. */
  depth: number;
  /** For a part: how the whole reaches it, such as `self.engine`. */
  path?: string;
}

/** Parts may forward to each other for ever. */
const MOST_FORWARDS = 4;

/** `instance.name`. */
export function onInstance(lookup: Lookup): LookupResult {
  const { tracer, info, name, python2 } = lookup;
  const { object } = lookup.options;
  const receiver: Receiver = {
    instance: object?.name ?? lookup.path ?? "the instance",
    className: info.label,
    python2,
  };
  const early = info.classic ? null : dataDescriptor(lookup, info, receiver);
  if (object?.doubt?.kind === "reassigned") tracer.doubts.push(object.doubt);
  if (early) return early;
  const inClasses = (): LookupResult => {
    const found = tracer.walk("mro", info, name);
    return tracer.unlessUnknown(
      info,
      name,
      found ? read(lookup, info, found, receiver) : lastResort(lookup, info),
    );
  };
  if (object) {
    const [own, { found }] = [ownValue(tracer, object, name), tracer.peek(info, name)];
    // What is not known may be a data descriptor, which comes first.
    if (own && found?.attribute.opaque)
      tracer.doubts.push({ kind: "opaque-value", subject: qualified(found) });
    return own ?? inClasses();
  }
  const setter = ownSetter(tracer, info, name);
  if (!setter) return inClasses();

  const isHiding = tracer.peek(info, name).found !== null;
  const before = setter.when === "creation" && !isHiding ? null : inClasses();
  if (!before) tracer.search(info, name);
  const hook = tracer.peek(info, "__setattr__").found;
  if (hook?.owner.origin === "source" && !hook.attribute.generatedBy)
    tracer.doubts.push({ kind: "custom-setattr", subject: name, by: qualified(hook) });
  const value = setter.attribute.kind === "instance" && setter.attribute.value;
  const text = `The instance's own ${name}, which ${setter.by} sets${value ? ` to ${value}` : ""}.`;
  const when = setter.when === "creation" ? "It hides this" : "Until then";
  return {
    kind: "instance-value",
    text,
    definition: setter,
    ...(before && { otherwise: { ...before, when } }),
  };
}

/** `Class.name`. */
export function onClass(lookup: Lookup): LookupResult {
  const { tracer, info, name, python2 } = lookup;
  const metaclass = classOf(tracer.classes, info.metaclass);
  const asInstance: Receiver = {
    instance: `the class ${info.label}`,
    className: metaclass.label,
    python2,
  };
  const early = info.classic ? null : dataDescriptor(lookup, metaclass, asInstance);
  if (early) return early;
  const found = tracer.walk("mro", info, name);
  const beyond = (): LookupResult => {
    if (info.classic) return missing(lookup);
    const onMetaclass = tracer.walk("metaclass", metaclass, name);
    if (onMetaclass) return read(lookup, metaclass, onMetaclass, asInstance);
    const setter = new InstanceSetters(tracer.classes, metaclass).of(name);
    if (setter)
      tracer.doubts.push({
        kind: "set-by-metaclass",
        subject: info.label,
        attribute: name,
        by: setter.by,
      });
    return lastResort(lookup, metaclass);
  };
  if (found && isInstanceOnly(found))
    return afterFailure(lookup, metaclass, `${qualified(found)} works on instances only`);
  const result = found
    ? resultOf(found, { instance: null, className: info.label, python2 })
    : beyond();
  return tracer.unlessUnknown(info, name, result);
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

/** "known ", where an unknown class may have what the others lack. */
function known({ classes }: Tracer, type: ClassInfo): string {
  return lineage(classes, type).some(({ origin }) => origin === "unknown") ? "known " : "";
}

function dataDescriptor(lookup: Lookup, type: ClassInfo, receiver: Receiver): LookupResult | null {
  const { tracer, info, name } = lookup;
  noteGetattribute(tracer, type);
  const { found, searched } = tracer.peek(type, name);
  const rival = type === info ? "the instance" : `${info.label}'s MRO`;
  if (found && isDataDescriptor(found.attribute)) {
    tracer.search(type, name);
    const text = `${qualified(found)} is a data descriptor, so it comes before ${rival}.`;
    tracer.step("data-descriptor", "found", text, searched);
    return tracer.unlessUnknown(type, name, read(lookup, type, found, receiver));
  }
  const holder = type === info ? info.label : `The metaclass ${type.label}`;
  const isNot = found?.attribute.opaque ? "is not known to be" : "is not";
  const text = found
    ? `${qualified(found)} ${isNot} a data descriptor, so ${rival} comes first.`
    : `${holder} has no ${known(tracer, type)}data descriptor named ${name}.`;
  tracer.step("data-descriptor", "missed", text);
  return null;
}

/** What a definition of `type` gives to one of its instances. A descriptor may fail to give anything. */
function read(
  lookup: Lookup,
  type: ClassInfo,
  found: Definition,
  receiver: Receiver,
): LookupResult {
  const { tracer, info } = lookup;
  const { kind, getter } = found.attribute;
  if (kind === "slot" && found.owner.source && type === info)
    return readSlot(lookup, found, receiver);
  if (getter === "none")
    return afterFailure(lookup, type, `the property ${qualified(found)} has no getter`);
  const runs = behindProperty(tracer.classes, found);
  const it = qualified(runs);
  if (runs !== found)
    tracer.step("data-descriptor", "note", `${qualified(found)} keeps the getter of ${it}.`);
  const { raises } = runs.attribute.method ?? {};
  if (raises?.isSure && raises.type === "AttributeError")
    return afterFailure(lookup, type, `the getter of ${it} raises it`);
  if (raises?.isSure)
    return {
      kind: "error",
      text: `${raises.type}: the getter of ${it} raises it.`,
      definition: runs,
    };
  if (raises) tracer.doubts.push({ kind: "may-raise", subject: it, type: raises.type });

  const result = resultOf(runs, receiver);
  const hook = tracer.peek(type, "__getattr__").found;
  if (!hook || (result.kind !== "property-value" && result.kind !== "descriptor-value"))
    return result;
  return {
    ...result,
    otherwise: { ...askHook(hook, lookup.name), when: "If it raises AttributeError" },
  };
}

function readSlot(lookup: Lookup, slot: Definition, receiver: Receiver): LookupResult {
  const {
    tracer,
    info,
    name,
    options: { object },
  } = lookup;
  const empty = (): LookupResult =>
    afterFailure(lookup, info, `the slot ${qualified(slot)} is empty`);
  const full = resultOf(slot, receiver);
  if (object) {
    const own = ownValue(tracer, object, name);
    return own ? { ...full, text: own.text } : empty();
  }
  const setter = ownSetter(tracer, info, name, true);
  if (!setter) return empty();
  return setter.when === "creation"
    ? full
    : { ...full, otherwise: { ...empty(), when: "Until then" } };
}

/** Python treats a descriptor's `AttributeError` as it does a name that is missing. */
function afterFailure(lookup: Lookup, type: ClassInfo, cause: string): LookupResult {
  const { tracer, name } = lookup;
  const hook = tracer.peek(type, "__getattr__").found;
  if (!hook && !known(tracer, type)) return tracer.missing(name, `AttributeError: ${cause}.`);
  tracer.step("data-descriptor", "missed", `That gives AttributeError: ${cause}.`);
  tracer.search(type, "__getattr__");
  return lastResort(lookup, type);
}

function askHook(hook: Definition, name: string): LookupResult {
  return {
    kind: "getattr",
    text: `Whatever ${qualified(hook)} returns or raises for '${name}'.`,
    definition: hook,
  };
}

function lastResort(lookup: Lookup, type: ClassInfo): LookupResult {
  const { tracer, info, name, depth } = lookup;
  const { found } = tracer.peek(type, "__getattr__");
  if (!found) {
    tracer.step(
      "getattr",
      "missed",
      `${type.label} has no ${known(tracer, type)}__getattr__ to fall back on.`,
    );
    return missing(lookup);
  }
  tracer.search(type, "__getattr__");
  tracer.step("getattr", "found", `Python falls back on ${qualified(found)}.`);
  const { fallback } = found.attribute.method ?? {};
  if (!fallback || depth >= MOST_FORWARDS) return askHook(found, name);
  const outcome = decide(fallback, name, (forward) =>
    type === info ? probe(lookup, forward) : null,
  );
  if (outcome.kind === "raise") {
    const text = `${outcome.type}: ${qualified(found)} refuses '${name}'.`;
    return outcome.type === "AttributeError"
      ? tracer.missing(name, text)
      : { kind: "error", text, definition: found };
  }
  if (outcome.kind !== "forward" || type !== info) return askHook(found, name);
  const { part } = outcome.forward;
  // It would ask itself again and again.
  if (part === null && depth > 0) return askHook(found, name);
  const next = forwarded(lookup, outcome.forward);
  const lead = `It forwards ${forwardedName(outcome.forward, name)} to self`;
  const whose = next ? `an instance of ${next.info.label}` : "whose class is not known";
  tracer.step("getattr", "note", part === null ? `${lead}.` : `${lead}.${part}, ${whose}.`);
  return next ? onInstance(next) : askHook(found, name);
}

/** The lookup that goes on in a part. Null if the part's class is not known. */
function forwarded(lookup: Lookup, forward: Forward): Lookup | null {
  const { tracer, info, options } = lookup;
  const next = { ...lookup, name: forwardedName(forward, lookup.name), depth: lookup.depth + 1 };
  if (forward.part === null) return next;
  const part = partOf(tracer.classes, info, forward.part, options);
  if (!part) return null;
  if (!part.object)
    tracer.doubts.push({
      kind: "part-may-differ",
      subject: forward.part,
      expected: part.info.label,
    });
  return {
    ...next,
    path: `${lookup.path ?? "self"}.${forward.part}`,
    info: part.info,
    options: { ...options, object: part.object },
  };
}

/** Whether a part has the name, as `hasattr` would say. */
function probe(lookup: Lookup, forward: Forward): boolean | null {
  const { tracer } = lookup;
  const next = forwarded(lookup, forward);
  if (!next) return null;
  const aside = new Tracer(tracer.classes);
  const { kind, text, otherwise } = onInstance({ ...next, tracer: aside });
  tracer.doubts.push(...aside.doubts);
  if (kind === "unknown" || kind === "getattr" || otherwise?.kind === "error") return null;
  if (kind !== "error") return true;
  if (!text.startsWith("AttributeError")) return null;
  tracer.step(
    "getattr",
    "missed",
    `It tries self${forward.part === null ? "" : `.${forward.part}`}, which has no ${next.name}.`,
  );
  return false;
}

function missing({ tracer, info, name }: Lookup): LookupResult {
  return tracer.missing(name, `AttributeError: ${info.label} has no attribute '${name}'.`);
}
