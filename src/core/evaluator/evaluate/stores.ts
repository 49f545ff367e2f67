import { attributesOf, openFunction } from "../builtins/intrinsics";
import { addDoubts } from "../classes/failures";
import { IMPLICIT_NAMES } from "../classes/namespace";
import { addUnlisted } from "../heap/containers";
import { isFullyKnown, markAltered } from "../heap/hierarchy";
import { isFinished } from "../heap/journal";
import { mergeBindings, optionsOf } from "../heap/paths";
import { classesBehind, isSourceClass, valuesBehind } from "../heap/provenance";
import { markOpen } from "../heap/scopes";
import {
  affixesOf,
  textOf,
  type Arguments,
  type Binding,
  type PyClass,
  type Site,
  type Unknown,
  type Value,
} from "../heap/values";
import { mayRaise, perhaps, raiseBuiltin, type Machine } from "../machine";
import { keepIn, loseTrack, storeOnInstance } from "../objects/instances";
import { wake } from "../objects/instantiate";
import { throughMetaclass } from "./metaclassStores";
import { causeOf } from "./unfollowed";

function isCode(value: Value): boolean {
  return value.kind === "function" || value.kind === "wrapper" || value.kind === "class";
}

function isData({ kind }: Value): boolean {
  return kind === "literal" || kind === "sequence" || kind === "dict";
}

/** The binding, shown where the earlier one is, but without the earlier value's text. */
function atPlaceOf(site: Site, binding: Binding): Binding {
  const value = binding.site?.source === site.source ? binding.site.value : undefined;
  return { ...binding, site: { ...site, value } };
}

function storeOnClass(
  vm: Machine,
  cls: PyClass,
  name: string,
  binding: Binding | undefined,
  maySkip: boolean,
): void {
  const { hook, beforePatch } = vm.state;
  const isUnsure = maySkip || vm.paths.speculating;
  if (name === "__name__" || name === "__qualname__") {
    const renames = (cls.renames ??= Object.assign(new Map(), { owner: cls.members.owner }));
    return vm.paths.write(
      renames,
      name,
      maySkip ? mergeBindings([binding, renames.get(name)]) : binding,
    );
  }
  if (cls.module === "builtins") return mayRaise(vm);
  if (isUnsure && IMPLICIT_NAMES.includes(name)) return;
  if (name === "__bases__" || name === "__class__") {
    const doubt = { kind: "reassigned", subject: cls.name, attribute: name } as const;
    for (const one of [cls, ...vm.evaluation.classes])
      if (one.mro.includes(cls)) addDoubts(one, doubt);
    // A walk along the new order reaches classes that the known one does not hold.
    const gained = classesBehind(binding ? [binding.value] : []).flatMap(({ mro }) => mro);
    for (const one of gained.filter(isSourceClass))
      if (!cls.mro.includes(one))
        markAltered(one, { by: `a user of ${cls.name}.${name}`, reach: "data" });
    return;
  }
  const earlier = cls.members.get(name);
  if (vm.state.raised && vm.state.followsObjects && !hook) return;
  if (!binding && (!earlier || earlier.maybe)) {
    const isMissing = !earlier && !maySkip && isFullyKnown([cls]) && !name.startsWith("_");
    if (isMissing && vm.state.tryDepth > 0) return raiseBuiltin(vm, "AttributeError");
    vm.state.risks++;
  }
  let stored = binding;
  // What a hook puts in the place of a definition, such as a wrapper, stands for that definition.
  const isPlain = stored !== undefined && isData(stored.value);
  const wasDefined = earlier && (isCode(earlier.value) || earlier.site?.statement?.kind === "def");
  if (hook?.cls === cls && earlier?.site && !(wasDefined && isPlain))
    stored &&= isPlain ? atPlaceOf(earlier.site, stored) : { ...stored, site: earlier.site };
  else if (hook?.cls === cls) stored &&= { ...stored, generated: { by: hook.by } };
  else if (!hook) beforePatch?.(cls);
  // A variable that gets a new value is still the one that the class body defines.
  const isOwn = !hook && !isFinished(cls.members.owner);
  if (stored && earlier?.site && isOwn && !isCode(stored.value) && !wasDefined) {
    stored = atPlaceOf(earlier.site, stored);
  }
  vm.paths.write(cls.members, name, maySkip ? mergeBindings([stored, earlier]) : stored);
}

/** It may be any of the objects that it was derived from. */
function storeOnUnknown(vm: Machine, target: Unknown, name: string, binding?: Binding): void {
  if (!binding) mayRaise(vm);
  for (const object of target.from ? valuesBehind([target], true, vm.state) : []) {
    if (object.kind === "instance") keepIn(object, binding ? [binding.value] : []);
    if (object.kind === "function") openFunction(object);
    if (object.kind !== "class" || object.origin !== "source") continue;

    if (name !== "__name__") storeOnClass(vm, object, name, binding, true);
  }
}

/** Stores an attribute, or deletes it if there is no binding. */
export function storeAttribute(vm: Machine, target: Value, name: string, binding?: Binding): void {
  const maySkip = target.kind === "either" || vm.state.tentative;
  for (const object of optionsOf(target)) {
    if (object.kind === "class") {
      const store = (stored?: Binding): void =>
        storeOnClass(vm, object, name, stored, maySkip || vm.state.tentative);
      const write = (): void => throughMetaclass(vm, object, name, binding, store);
      if (object !== target && object.metaclass?.creation) perhaps(vm, write);
      else write();
    } else if (object.kind === "unknown") storeOnUnknown(vm, object, name, binding);
    else if (object.kind === "function") {
      const names = attributesOf(object);
      vm.paths.write(names, name, maySkip ? mergeBindings([binding, names.get(name)]) : binding);
    } else if (object.kind === "module") {
      const stored = maySkip ? mergeBindings([binding, object.names.get(name)]) : binding;
      vm.paths.write(object.names, name, stored);
    } else if (object.kind === "instance") {
      wake(vm, object);
      if (target === object) storeOnInstance(vm, object, name, binding);
      else loseTrack(object);
    }
  }
}

/** `setattr` with any name, or `delattr` if there is no value. */
export function storeNamed(
  vm: Machine,
  target: Value,
  name: Value,
  value: Value | undefined,
  call?: Arguments["call"],
): void {
  const names = optionsOf(name).map(textOf);
  if (names.every((text) => text !== null)) {
    const store = (text: string): void => storeAttribute(vm, target, text, value && { value });
    if (names.length === 1) return names.forEach(store);
    return vm.paths.join(names.map((text) => vm.paths.attempt(() => store(text)).changes));
  }
  const objects = optionsOf(target).flatMap((one) =>
    one.kind === "unknown" ? [...valuesBehind([one], true)] : one,
  );
  for (const object of objects) {
    if (object.kind === "function") openFunction(object);
    if (object.kind === "module") markOpen(object, { kind: "sets-names", module: object.name });
    if (object.kind === "instance") {
      wake(vm, object);
      if (value && object.state) addUnlisted(object.state, name, value);
      else if (value) keepIn(object, [value]);
      else loseTrack(object);
    }
    const isWritable =
      object.kind === "class" &&
      (object.origin === "source" || (object === target && object.module !== "builtins"));
    if (!isWritable) continue;
    markAltered(object, {
      ...causeOf(vm, object, call),
      reach: value ? "sets" : "anything",
      ...affixesOf(name),
    });
  }
}
