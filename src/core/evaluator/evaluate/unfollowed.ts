import type { Alteration } from "../../model/classes";
import { dottedName } from "../../syntax/walk";
import { openFunction } from "../builtins/intrinsics";
import { unlessUnderWay } from "../builtins/reentry";
import { changeItems, forgetContents } from "../heap/containers";
import { findMember, isInProject, markAltered } from "../heap/hierarchy";
import { mergeBindings, optionsOf } from "../heap/paths";
import {
  argumentValues,
  classesBehind,
  derivedFrom,
  isSourceClass,
  valuesBehind,
} from "../heap/provenance";
import { markOpen } from "../heap/scopes";
import {
  INERT,
  positional,
  UNKNOWN,
  type Arguments,
  type Instance,
  type PyClass,
  type PyFunction,
  type Unknown,
  type Value,
} from "../heap/values";
import { mentions, movingPlace, parametersOf, wholeTextOf } from "../importing/reliance";
import { showsObjects, type Machine } from "../machine";
import { anyNumberOfTimes, mayCallSpecials } from "../objects/implicit";
import { keepIn, loseTrack, writtenMethod } from "../objects/instances";

// An effect that is not followed leaves a doubt on what it could touch. That is decided here alone.

/** The methods by which containers take and give items. One of an unknown object is taken to be such. */
const CONTAINER_METHODS = new Set(
  "add append appendleft copy discard extend get index insert items keys pop remove setdefault values".split(
    " ",
  ),
);

/** Says what changes a class, for the doubt's sentence. */
export function causeOf(
  vm: Machine,
  cls: PyClass,
  call?: Arguments["call"],
): Pick<Alteration, "by" | "place"> {
  const { hook } = vm.state;
  const callee = call?.callee && dottedName(call.callee);
  const by =
    hook?.cls === cls
      ? hook.by
      : callee
        ? `${callee}()`
        : (hook?.by ?? "code that is not followed");
  return call ? { by, place: movingPlace(call.scope.source, call.range) } : { by };
}

/** Through an object, code can change the containers that it holds, and those that its class shares. */
function loseObject({ state }: Machine, instance: Instance): void {
  loseTrack(instance);
  if (!state.hasObjects || state.hook) return;
  const shared = instance.cls.mro
    .filter(isInProject)
    .flatMap(({ members }) => [...members.values()].map(({ value }) => value));
  for (const value of valuesBehind([instance.state ?? UNKNOWN, ...shared]))
    if (value.kind !== "dict" || !value.module) forgetContents(value);
}

const PATCHING = /patch|exten[ds]|monkey|overrid|replace|inject|mixin|reopen/i;

/** Whether the call makes the decorator of a class, and its name does not speak of changing another. */
function makesClassDecorator(call: Arguments["call"]): boolean {
  if (!call?.callee) return false;
  const { text, body } = call.scope.source.parsed;
  const { start } = call.range;
  return (
    text
      .slice(Math.max(0, start - 20), start)
      .trimEnd()
      .endsWith("@") &&
    !PATCHING.test(dottedName(call.callee) ?? "") &&
    body.some((node) => node.kind === "class" && node.decorators.some((one) => one.start === start))
  );
}

/** Code that is not known may change whatever it is given, and give any of it back. */
export function handOver(
  vm: Machine,
  args: Arguments,
  reach: Alteration["reach"] = "anything",
): Unknown {
  const values = argumentValues(args);
  const { followsObjects, hasObjects, hook, callDepth } = vm.state;
  vm.state.risks++;
  if (followsObjects && !hook && args.call && callDepth <= Number(hasObjects))
    runCallbacks(vm, callbacksAmong(values), values);
  for (const value of valuesBehind(values, false, vm.state)) {
    if (value.kind === "class" && value.origin === "source") {
      const isOption = !hook && makesClassDecorator(args.call);
      markAltered(value, {
        ...causeOf(vm, value, args.call),
        reach,
        ...(isOption && { isOption }),
      });
    } else if (value.kind === "instance") loseObject(vm, value);
    else if (value.kind === "function") openFunction(value);
    else if (value.kind === "module" && value.source)
      markOpen(value, { kind: "sets-names", module: value.name });
    else forgetContents(value);
  }
  if (reach !== "anything") return derivedFrom(values);
  // A class that is wholly in doubt can lose nothing more, but a function may still be called.
  return derivedFrom(followsObjects ? values.filter(({ kind }) => kind === "function") : []);
}

function isWorthTracing({ kind }: Value): boolean {
  return kind !== "unknown" && kind !== "either" && kind !== "sequence";
}

const SETS_BY_NAME = /\b(set|del)attr\((?!self\b)|\b(del) (?!self\b)\w+\./g;

/**
 * For a function of the source that is not entered, as its caller's steps are spent. A class that is
 * being made is in doubt. For any other, the function's own text says what it may write.
 */
export function skipFunction(vm: Machine, callee: PyFunction, args: Arguments): Unknown {
  const values = argumentValues(args);
  const behind = valuesBehind(values, false, vm.state);
  const classes = [...behind].filter(isSourceClass);
  const text = classes.length > 0 ? wholeTextOf(callee) : "";
  const verbs = [...text.matchAll(SETS_BY_NAME)].map(([, verb, statement]) => verb ?? statement);
  const reach = verbs.includes("del") ? "anything" : "sets";
  for (const cls of classes) {
    const cause = causeOf(vm, cls, args.call);
    if (verbs.length > 0 || cls === vm.state.hook?.cls) markAltered(cls, { ...cause, reach });
    const parameter = parametersOf(callee.node)[args.positional.indexOf(cls)]?.name;
    const writes = parameter
      ? text.matchAll(new RegExp(`\\b${parameter}\\.(\\w+) *=(?!=)`, "g"))
      : [];
    for (const [, name = ""] of writes) {
      const { members } = cls;
      vm.paths.write(
        members,
        name,
        mergeBindings([members.get(name), { value: UNKNOWN, generated: cause }]),
      );
    }
  }
  vm.state.risks++;
  for (const value of behind) {
    if (value.kind === "instance") loseObject(vm, value);
    else forgetContents(value);
  }
  // Lists have nothing more to lose, and without them the next search is short.
  return vm.state.hook ? derivedFrom([...behind].filter(isWorthTracing)) : UNKNOWN;
}

const SETS_IN_OWN_CLASS = /setattr\((?:self\.__class__|type\(self\))/;

function mayWriteToOwnClass(method: Value | undefined): boolean {
  return method?.kind === "function" && mentions(method, SETS_IN_OWN_CLASS);
}

/** A `__getattr__` that is not entered may keep what it makes in the class, itself or by `__setattr__`. */
export function skipFallback(vm: Machine, instance: Instance): void {
  const { cls } = instance;
  mayCallSpecials(vm, [instance], ["__getattr__"]);
  const fallback = writtenMethod(cls, "__getattr__");
  if (fallback && [fallback, writtenMethod(cls, "__setattr__")].some(mayWriteToOwnClass))
    markAltered(cls, { by: `${cls.name}.__getattr__`, reach: "adds" });
}

function callbacksAmong(values: readonly Value[]): Value[] {
  const callbacks: Value[] = [];
  for (const value of values) {
    for (const option of optionsOf(value)) {
      if (option.kind === "function" || option.kind === "bound") callbacks.push(option);
      else if (option.kind === "instance" && findMember(option.cls.mro, "__call__"))
        callbacks.push(option);
      else if (option.kind === "unknown" && option.from)
        callbacks.push(...option.from.filter(({ kind }) => kind === "bound"));
    }
  }
  return callbacks;
}

/** Code that is not followed may call the functions that it is given. */
function runCallbacks(vm: Machine, callbacks: readonly Value[], values: readonly Value[]): void {
  if (callbacks.length === 0) return;
  const given = derivedFrom(values.filter((value) => !callbacks.includes(value)));
  const args = { ...positional(), morePositional: true, moreKeywords: true, spread: [given] };
  // A library's bound method may be among its own arguments.
  for (const callback of callbacks) {
    // The model of an object's `__call__` guards the object itself.
    const subject = callback.kind === "instance" ? callback.args : callback;
    unlessUnderWay(subject, () => anyNumberOfTimes(vm, () => vm.call(callback, args)));
  }
}

/** For a function that sets no attribute of a class. `changed` are the values that it may write to. */
export function lookOver(vm: Machine, args: Arguments, changed: readonly Value[]): Unknown {
  const values = argumentValues(args);
  vm.state.risks++;
  const callbacks = callbacksAmong(values);
  if (callbacks.length > 0 && (vm.state.hasObjects || classesBehind(values).length > 0))
    runCallbacks(vm, callbacks, values);
  mayCallSpecials(vm, values);
  for (const value of changed) {
    if (value.kind === "instance")
      keepIn(
        value,
        values.filter((other) => other !== value),
      );
    else if (value.kind === "sequence" && value.type !== "tuple") {
      changeItems(vm, value, () => null, [derivedFrom(values.slice(1))]);
    } else forgetContents(value);
  }
  const isPlain = (value: Value): boolean =>
    value.kind === "unknown"
      ? Boolean(value.isInert ?? value.affixes ?? value.text)
      : value.kind === "literal" || value.kind === "native";
  return values.every(isPlain) ? INERT : derivedFrom(values);
}

function isMeddler(vm: Machine, dotted: string): boolean {
  const parts = dotted.split(".");
  return parts.some((_, last) => vm.plugins.named("meddlers", parts.slice(0, last + 1).join(".")));
}

/** A call of a recorded function or class that has no model. */
export function callRecorded(vm: Machine, dotted: string, args: Arguments): Unknown {
  const isPack = vm.modules.shelfOf(dotted) === "pack";
  if (isPack) return handOver(vm, args, vm.state.hook?.isDecorator ? "anything" : "data");
  if (isMeddler(vm, dotted)) return handOver(vm, args);
  // It may call an instance's methods, which matters where objects are shown.
  const isShown = vm.state.followsObjects && !vm.state.hook;
  const mayChange = (value: Value, index: number): boolean =>
    value.kind !== "instance" || isShown || index === 0;
  if (!dotted.startsWith("builtins."))
    return lookOver(vm, args, argumentValues(args).filter(mayChange));
  // A built-in changes only the container whose method it is.
  const isMethod = dotted.split(".").length > 2;
  return lookOver(vm, args, isMethod ? args.positional.slice(0, 1) : []);
}

const READING_METHODS = new Set("copy count get index items keys values".split(" "));

/** An unknown value is changed in place, so each object or container that it may be is too. */
export function changeUnknown(vm: Machine, target: Value): void {
  if (!showsObjects(vm.state)) return;
  for (const value of valuesBehind([target])) {
    if (value.kind === "instance") loseObject(vm, value);
    else if (value.kind === "bound" && value.self.kind === "instance") loseObject(vm, value.self);
    else if (value.kind !== "dict" || !value.module) forgetContents(value);
  }
}

/** What a call does to its arguments, going by the little that is known of the callee. */
function passTo(vm: Machine, callee: Unknown, args: Arguments): Unknown {
  const { name, reason, isInert, affixes } = callee;
  if (isInert || affixes) return lookOver(vm, args, []);
  if (name && !reason && vm.modules.shelfOf(name)) return callRecorded(vm, name, args);
  return handOver(vm, args);
}

export function callUnknown(vm: Machine, callee: Unknown, args: Arguments): Unknown {
  const written = args.call?.callee;
  const method = written?.kind === "attribute" ? written.name : null;
  if (method && !READING_METHODS.has(method)) changeUnknown(vm, callee);
  if (method === "__new__" && args.positional.length === 1) {
    lookOver(vm, args, []);
    return UNKNOWN;
  }
  if (method && CONTAINER_METHODS.has(method) && !callee.reason && !callee.isInert)
    return derivedFrom([callee, lookOver(vm, args, [])]);
  const result = passTo(vm, callee, args);
  return result.isInert && !callee.isInert && !callee.name ? UNKNOWN : result;
}
