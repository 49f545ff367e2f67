import type { Doubt } from "../../model/doubts";
import { itemsOf } from "../heap/containers";
import { blankClass, findMember, markAltered } from "../heap/hierarchy";
import { optionsOf } from "../heap/paths";
import {
  literal,
  textOf,
  tuple,
  UNKNOWN,
  type Arguments,
  type Failure,
  type PyClass,
  type Value,
} from "../heap/values";
import type { Machine } from "../machine";
import { adoptBases, construct, runHook, winningMetaclass } from "./construct";
import { addOwnDoubt } from "./failures";
import { adoptNamespace, bodyAsDict, IMPLICIT_NAMES, noteUnlisted } from "./namespace";

export function classesIn(value: Value | undefined): PyClass[] | null {
  const items = itemsOf(value);
  return items?.every((item) => item.kind === "class") ? items : null;
}

function isWritten(metaclass: PyClass, name: string): boolean {
  const owner = findMember(metaclass.mro, name)?.owner;
  return owner !== undefined && !owner.facts;
}

function sameClasses(a: readonly PyClass[], b: readonly PyClass[]): boolean {
  return a.length === b.length && a.every((one, index) => one === b[index]);
}

/** Follows a metaclass that is written in the source, to see which class it asks for. */
function followMetaclass(
  vm: Machine,
  cls: PyClass,
  maker: Value,
  bases: readonly PyClass[],
  args: Arguments,
): Value {
  const subject = maker.kind === "class" ? maker.name : "function";
  const by = `the metaclass ${subject}`;
  const doubt = (kind: Extract<Doubt["kind"], `metaclass-${string}`>): void =>
    addOwnDoubt(cls, { kind, subject });
  // A base that a call made only so that the metaclass can replace it.
  const [first] = bases;
  const isRelay = bases.length === 1 && first?.creation?.statement === null;
  let asked = null as { bases: readonly PyClass[]; failure: Failure | null } | null;
  let isRewritten = false;

  const requests = (metaclass: PyClass, request: Arguments): boolean => {
    const [name, requested, passed] = request.positional;
    const isOurs = passed === namespace || (textOf(name) ?? cls.name) === cls.name;
    if (!isOurs) return false;
    const given = classesIn(requested);
    const expected = asked?.bases ?? (isRelay ? given : bases);
    if (!given || !expected || !sameClasses(given, expected)) {
      isRewritten = true;
      doubt(given ? "metaclass-changes-bases" : "metaclass-may-change-bases");
    }
    adoptNamespace(cls, passed, by, !asked);
    if (asked) return true;
    asked = { bases: given ?? bases, failure: null };
    asked.failure = construct(vm, cls, metaclass, asked.bases, request);
    return true;
  };

  const namespace = bodyAsDict(vm, cls);
  const call = { ...args, positional: [literal(cls.name), tuple([...bases]), namespace] };
  let result = UNKNOWN as Value;
  const raised = runHook(vm, { cls, by, requests }, () => (result = vm.call(maker, call)));
  if (!asked) {
    construct(vm, cls, maker.kind === "class" ? maker : vm.classes.type, bases, args);
    if (!raised) doubt("metaclass-not-followed");
    markAltered(cls, { by, reach: "anything" });
  }
  cls.failure = isRewritten ? null : (asked?.failure ?? raised);
  const mayBeOurs = optionsOf(result).some((option) => option === cls || option.kind === "unknown");
  if (mayBeOurs) return cls;
  doubt("metaclass-returns-other");
  return result;
}

/** Calls the metaclass for a class whose body has run. Gives what the name is bound to. */
export function callMetaclass(
  vm: Machine,
  cls: PyClass,
  maker: Value,
  bases: readonly PyClass[],
  args: Arguments,
): Value {
  if (maker.kind !== "class") return followMetaclass(vm, cls, maker, bases, args);

  const isCustom =
    isWritten(maker, "__new__") ||
    isWritten(maker, "__init__") ||
    (maker.metaclass && isWritten(maker.metaclass, "__call__"));
  if (isCustom) return followMetaclass(vm, cls, maker, bases, args);
  cls.failure = construct(vm, cls, maker, bases, args);
  return cls;
}

/** A class that a call makes, placed at that call. */
export function classFromCall(vm: Machine, name: string, { call }: Arguments): PyClass {
  const cls = blankClass(name, call?.scope.module.name ?? "", "source");
  cls.members = vm.paths.namespace();
  if (!call) return cls;
  cls.creation = {
    scope: call.scope,
    range: call.range,
    statement: null,
    written: [],
    provisional: true,
    assumptions: [],
  };
  vm.classes.add(cls);
  return cls;
}

/** `type.__new__(metaclass, name, bases, namespace)`. */
export function typeNew(vm: Machine, args: Arguments): Value {
  const [given, ...positional] = args.positional;
  const [name, requested, namespace] = positional;
  if (given?.kind !== "class") return UNKNOWN;
  const request = { ...args, positional };
  const bases = classesIn(requested);
  const winner = winningMetaclass(vm, given, bases ?? []);
  if (winner !== given && winner.kind === "class" && isWritten(winner, "__new__")) {
    return vm.call(vm.attribute(winner, "__new__"), {
      ...args,
      positional: [winner, ...positional],
    });
  }
  const { hook } = vm.state;
  if (hook?.requests?.(winner.kind === "class" ? winner : given, request)) return hook.cls;

  const text = textOf(name);
  if (text === null || !bases) return { kind: "unknown", ...(text && { name: text }) };
  const cls = classFromCall(vm, text, args);
  if (namespace?.kind === "dict") {
    for (const entry of namespace.entries)
      if (!IMPLICIT_NAMES.includes(entry[0])) cls.members.set(...entry);
    noteUnlisted(cls, namespace, "type()");
  } else markAltered(cls, { by: "type()", reach: "anything" });
  if (winner.kind === "class") cls.failure = construct(vm, cls, winner, bases, request);
  else {
    adoptBases(vm, cls, bases);
    cls.failure = winner;
  }
  return cls.failure ? { kind: "failed", cls } : cls;
}
