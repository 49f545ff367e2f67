import {
  classIntrinsic,
  functionIntrinsic,
  wrapperIntrinsic,
  writtenBases,
} from "../builtins/intrinsics";
import { unlessUnderWay } from "../builtins/reentry";
import { namesAsDict } from "../heap/containers";
import {
  findMember,
  isFullyKnown,
  isInProject,
  mayBeAltered,
  metaclassOf,
  typeOf,
} from "../heap/hierarchy";
import { eitherOf, valueOf } from "../heap/paths";
import { derivedFrom, valuesBehind } from "../heap/provenance";
import { isLoading } from "../heap/scopes";
import {
  INERT,
  literal,
  NONE,
  positional,
  UNKNOWN,
  type Dict,
  type Instance,
  type Literal,
  type PyClass,
  type PyFunction,
  type PyModule,
  type Sequence,
  type Value,
  type Wrapper,
} from "../heap/values";
import { blockImport } from "../importing/failures";
import { mayRaise, raiseInObjects, showsObjects, type Machine } from "../machine";
import { callSpecial, loseTrack, writtenMethod } from "../objects/instances";
import { wake } from "../objects/instantiate";
import { readFollowed } from "../objects/reading";

/** What reading an attribute gives; undefined if it is sure not to exist. */
type Read = Value | undefined;

/** The interpreter stores these on some classes, and they are not listed among the members. */
const BOOKKEEPING = new Set([
  "__weakref__",
  "__firstlineno__",
  "__static_attributes__",
  "__annotate_func__",
  "__annotations_cache__",
  "__classdictcell__",
  "__slotnames__",
]);

const COPIED_BY_WRAPPERS = new Set(["__name__", "__qualname__", "__module__", "__doc__"]);

function bound(callee: Value, self: Value): Value {
  return { kind: "bound", callee, self };
}

/** Runs code that computes an attribute. An `AttributeError` that it is sure to raise means that there is none. */
export function computed(vm: Machine, work: () => Read): Read {
  const { raised } = vm.state;
  vm.state.raised = null;
  const value = work();
  const { raised: own } = vm.state as Machine["state"];
  vm.state.raised = raised;
  if (!own) return value;
  return own.types.includes("AttributeError") ? undefined : UNKNOWN;
}

/** The descriptor protocol. `instance` is null for a read through the class. */
function throughDescriptor(vm: Machine, value: Value, instance: Value | null, cls: PyClass): Value {
  switch (value.kind) {
    case "function":
    case "native":
      return instance ? bound(value, instance) : value;
    case "wrapper":
      if (value.type === "classmethod") return bound(value.callee, cls);
      if (value.type === "staticmethod") return value.callee;
      if (instance?.kind !== "class") return instance ? derivedFrom([instance]) : value;
      return computed(vm, () => vm.call(value.callee, positional(instance))) ?? UNKNOWN;
    case "instance": {
      if (!findMember(value.cls.mro, "__get__")) return value;
      if (instance && instance.kind !== "class") return UNKNOWN;
      if (!instance && vm.plugins.ofClass("selfDescriptors", value.cls)) return value;
      wake(vm, value);
      return (
        computed(vm, () => callSpecial(vm, value, "__get__", instance ?? NONE, cls)) ?? UNKNOWN
      );
    }
    case "either":
      return eitherOf(value.options.map((option) => throughDescriptor(vm, option, instance, cls)));
    case "unknown": {
      const wrapped = value.from?.filter(({ kind }) => kind === "function") ?? [];
      if (!instance || wrapped.length === 0) return value;
      return derivedFrom([value, ...wrapped.map((callee) => bound(callee, instance))]);
    }
    default:
      return value;
  }
}

function readMember(
  vm: Machine,
  order: readonly PyClass[],
  name: string,
  instance: Value | null,
  cls: PyClass,
): Read {
  const found = findMember(order, name);
  const searched = found ? order.slice(0, order.indexOf(found.owner)) : order;
  if (searched.some(({ origin }) => origin === "unknown")) return UNKNOWN;
  if (!found) return undefined;
  const { owner, binding } = found;
  if (instance && owner.facts && binding.value.kind === "unknown") {
    const hook = vm.plugins.named("properties", `${owner.module}.${owner.qualname}.${name}`);
    const modelled = hook?.(vm, instance);
    if (modelled) return modelled;
  }
  // A method that a library generates sets nothing on the class.
  if (binding.generated?.kind?.endsWith("method") && binding.value === UNKNOWN) return INERT;
  const value = throughDescriptor(vm, valueOf(binding), instance, cls);
  if (binding.maybe) {
    const rest = order.slice(order.indexOf(owner) + 1);
    return eitherOf([value, readMember(vm, rest, name, instance, cls) ?? UNKNOWN]);
  }
  // Conditions rest on constants, so one that may have been replaced must not settle any.
  const mayDiffer =
    value.kind === "literal" && [...searched, owner].some((one) => mayBeAltered(one, name));
  return mayDiffer ? eitherOf([value, UNKNOWN]) : value;
}

/** Whether the class may have a name that none of its members shows. */
function mayHaveUnlisted(vm: Machine, { mro }: PyClass, name: string): boolean {
  if (BOOKKEEPING.has(name) || vm.plugins.named("bookkeeping", name)) return true;
  return mro.some((one) => one.doubts.length > 0 || mayBeAltered(one, name));
}

function readClass(vm: Machine, cls: PyClass, name: string): Read {
  const metaclass = metaclassOf(vm, cls);
  const fromMetaclass = (): Read => readMember(vm, metaclass.mro, name, cls, metaclass);
  const overriding = metaclass.facts ? undefined : findMember(metaclass.mro, name)?.binding.value;
  if (overriding?.kind === "wrapper" && overriding.type === "property") return fromMetaclass();
  const value =
    classIntrinsic(vm, cls, name) ?? readMember(vm, cls.mro, name, null, cls) ?? fromMetaclass();
  const isShownInDoubt = showsObjects(vm.state) && cls.doubts.length > 0;
  if (value)
    return isShownInDoubt && ["literal", "instance"].includes(value.kind)
      ? derivedFrom([value])
      : value;
  if (mayHaveUnlisted(vm, cls, name) || mayHaveUnlisted(vm, metaclass, name)) {
    if (vm.state.callDepth === 0 && isInProject(cls) && vm.state.hasObjects) mayRaise(vm);
    return UNKNOWN;
  }
  if (name === "__orig_bases__") {
    const holder = cls.mro.find((one) => writtenBases(one) ?? (one.facts && one.mro.length > 2));
    return holder && (writtenBases(holder) ?? UNKNOWN);
  }
  if (!findMember(metaclass.mro, "__getattr__")) return undefined;
  const fallback = writtenMethod(metaclass, "__getattr__");
  return fallback ? computed(vm, () => vm.call(fallback, positional(cls, literal(name)))) : UNKNOWN;
}

function readInstance(vm: Machine, instance: Instance, name: string): Read {
  if (name === "__class__") return instance.cls;
  wake(vm, instance);
  const { cls, state } = instance;
  const found = findMember(cls.mro, name);
  if (name === "__dict__" && !cls.hasDict && !cls.classic && !mayHaveUnlisted(vm, cls, name))
    return found || findMember(cls.mro, "__getattr__") ? UNKNOWN : undefined;
  if (!found && isSureToLack(vm, instance, name)) return undefined;
  const fromClass = (): Read => readMember(vm, cls.mro, name, instance, cls);
  const followed = readFollowed(vm, instance, name, fromClass);
  if (followed) return followed;
  const value = fromClass();
  const isComputed = found?.owner.facts && found.binding.value.kind === "unknown";
  // Unless all that it has is known, anything but a method may be shadowed.
  return value && (state?.complete || value.kind === "bound" || (isComputed && value !== UNKNOWN))
    ? value
    : derivedFrom([state ? UNKNOWN : instance, value ?? UNKNOWN]);
}

/** For a name that its class does not list. */
function isSureToLack(vm: Machine, { cls, state }: Instance, name: string): boolean {
  if (cls.ref === "builtins:getset_descriptor") return !name.startsWith("__");
  if (!state?.complete || state.entries.has(name)) return false;
  if (["__dict__", "__doc__", "__module__", "__orig_bases__"].includes(name)) return false;
  const isPlain = (one: PyClass): boolean =>
    one.facts
      ? one === vm.classes.object
      : !one.members.has("__getattr__") && !one.members.has("__getattribute__");
  return cls.mro.every(isPlain) && !mayHaveUnlisted(vm, cls, name);
}

function readFunction(vm: Machine, value: PyFunction, name: string): Read {
  const own = value.attributes?.get(name);
  if (own) return own.maybe ? eitherOf([valueOf(own), UNKNOWN]) : valueOf(own);
  const type = typeOf(vm, value) ?? vm.classes.object;
  if (name === "__class__") return type;
  if (name === "__call__") return value;
  const known = functionIntrinsic(vm, value, name) ?? readMember(vm, type.mro, name, value, type);
  return known ?? (value.isOpen || vm.plugins.named("bookkeeping", name) ? UNKNOWN : undefined);
}

/** The module's `__getattr__`, or that of the class which it was given. */
function moduleFallback(module: PyModule): Value | undefined {
  const own = module.names.get("__getattr__");
  if (own) return valueOf(own);
  const cls = module.names.get("__class__")?.value;
  if (!cls) return undefined;
  const method = cls.kind === "class" && writtenMethod(cls, "__getattr__");
  return method ? bound(method, module) : UNKNOWN;
}

function readModule(vm: Machine, module: PyModule, name: string): Read {
  if (vm.state.tryDepth > 0) vm.modules.noteProbe(module);
  if (name === "__dict__") return namesAsDict(vm, module, module);
  const dotted = `${module.name}.${name}`;
  // A backport may have names of its own, and its own version of one of the original's.
  const own = vm.plugins.named("backports", module.name) && vm.plugins.named("values", dotted);
  const value = own ? own(vm) : vm.modules.member(module, name);
  if (value) return value;
  if (name === "__name__") return literal(module.name);
  const unknown: Value = { kind: "unknown", name: dotted };
  const fallback = moduleFallback(module);
  const ask = (callee: Value): Value => vm.call(callee, positional(literal(name)));
  const result =
    fallback &&
    computed(vm, () =>
      fallback.kind === "function"
        ? ask(fallback)
        : (unlessUnderWay(module, () => ask(fallback)) ?? UNKNOWN),
    );
  if (result) return result.kind === "unknown" ? { ...unknown, from: result.from } : result;
  if (isLoading(module))
    return { ...unknown, reason: { kind: "still-importing", module: module.name } };
  return module.openBecause ? { ...unknown, reason: module.openBecause } : undefined;
}

function readBuiltIn(vm: Machine, object: Wrapper | Literal | Sequence | Dict, name: string): Read {
  if (object.kind === "wrapper") {
    const part = wrapperIntrinsic(object, name);
    if (part) return part;
    if (COPIED_BY_WRAPPERS.has(name)) return readAttribute(vm, object.callee, name) ?? UNKNOWN;
  }
  if (object.kind === "sequence" && object.fields?.includes(name)) {
    return object.items?.[object.fields.indexOf(name)] ?? UNKNOWN;
  }
  const cls = typeOf(vm, object);
  if (!cls || name === "__class__") return cls ?? UNKNOWN;
  // A container that stands for one of another type has the plain type's models.
  const plain = "realType" in object && typeOf(vm, { ...object, realType: undefined });
  const owner = findMember(cls.mro, name)?.owner;
  const hasModel = owner && vm.plugins.named("functions", `${owner.module}.${owner.name}.${name}`);
  const order = plain && owner && !hasModel ? [plain, ...cls.mro] : cls.mro;
  const value = readMember(vm, order, name, object, cls);
  if (value) return value;
  const isOpen =
    name === "__doc__" ||
    (object.kind === "sequence" && object.fields !== undefined) ||
    (object.kind === "wrapper" && object.type !== "property");
  return isOpen ? UNKNOWN : undefined;
}

/** Where objects are shown, what their classes have under the name, if the value may be one of them. */
function membersBehind(vm: Machine, value: Value, name: string): Value[] {
  if (!showsObjects(vm.state)) return [];
  return [...valuesBehind([value])].flatMap((one) => {
    if (one.kind !== "instance" || !isInProject(one.cls)) return [];
    const member = readMember(vm, one.cls.mro, name, one, one.cls);
    if (!member && !one.state?.entries.has(name) && vm.state.callDepth === 0) mayRaise(vm);
    return member ?? [];
  });
}

export function readAttribute(vm: Machine, object: Value, name: string): Read {
  switch (object.kind) {
    case "class":
      return readClass(vm, object, name);
    case "module":
      return readModule(vm, object, name);
    case "instance":
      return readInstance(vm, object, name);
    case "function":
      return readFunction(vm, object, name);
    case "bound":
      if (name === "__self__") return object.self;
      return name === "__func__" ? object.callee : readAttribute(vm, object.callee, name);
    case "native": {
      const dotted = `${object.name}.${name}`;
      if (vm.plugins.named("functions", dotted)) return { kind: "native", name: dotted };
      if (object.name.startsWith("builtins.") && !name.startsWith("__")) return undefined;
      return vm.plugins.named("meddlers", object.name)
        ? { kind: "unknown", name: dotted }
        : UNKNOWN;
    }
    case "alias":
      if (name === "__origin__") return object.origin;
      if (name.startsWith("__")) return derivedFrom(object.args ?? []);
      return readClass(vm, object.origin, name) ?? UNKNOWN;
    case "super": {
      const { self, after } = object;
      const onClass = self.kind === "class" && self.mro.includes(after);
      const cls = onClass ? self : self.kind === "class" ? self.metaclass : typeOf(vm, self);
      const isSure =
        cls && isFullyKnown(cls.mro) && !(self.kind === "instance" && self.mayHaveOtherClass);
      if (!cls?.mro.includes(after)) {
        const isStranger =
          isSure && self.kind === "instance" && !cls.mro.some(({ name }) => name === after.name);
        return isStranger ? raiseInObjects(vm, "TypeError") : UNKNOWN;
      }
      const rest = cls.mro.slice(cls.mro.indexOf(after) + 1);
      const value = readMember(vm, rest, name, onClass ? null : self, cls);
      // A method that is not followed may change the object that it is bound to.
      if (value?.kind === "unknown" && self.kind === "instance" && vm.state.hasObjects)
        loseTrack(self);
      if (value || name.startsWith("__") || !isSure) return value ?? UNKNOWN;
      return raiseInObjects(vm, "AttributeError", `'super' object has no attribute '${name}'`);
    }
    case "either":
      return eitherOf(object.options.map((option) => readAttribute(vm, option, name) ?? UNKNOWN));
    case "failed":
      return object;
    case "unknown": {
      if (object.name) return { ...object, name: `${object.name}.${name}` };
      if (object.instanceOf) return { ...derivedFrom([object]), method: { self: object, name } };
      if (!object.affixes)
        return object.isInert ? INERT : derivedFrom([object, ...membersBehind(vm, object, name)]);
      const text = vm.classes.recorded("builtins:str");
      return (
        readMember(vm, text.mro, name, object, text) ?? (name === "__doc__" ? UNKNOWN : undefined)
      );
    }
    default:
      return readBuiltIn(vm, object, name);
  }
}

export function attribute(vm: Machine, object: Value, name: string): Value {
  const value = readAttribute(vm, object, name);
  const isBlocked = value?.kind === "unknown" && value.reason?.kind === "still-importing";
  if (isBlocked && object.kind === "module") blockImport(vm, "AttributeError", object, name);
  if (!value || value.kind === "unknown" || value.kind === "either") vm.state.risks++;
  if (value) return value;
  if (object.kind === "instance")
    return raiseInObjects(
      vm,
      "AttributeError",
      `'${object.cls.name}' object has no attribute '${name}'`,
    );
  if (object.kind === "literal" || object.kind === "sequence" || object.kind === "dict")
    return raiseInObjects(vm, "AttributeError");
  if (object.kind !== "module" && object.kind !== "class") return UNKNOWN;
  const subject = `${object.kind === "class" ? "type object" : "module"} '${object.name}'`;
  return {
    kind: "unknown",
    name: `${object.name}.${name}`,
    reason: { kind: "no-attribute", owner: object.name, name },
    error: { type: "AttributeError", message: `${subject} has no attribute '${name}'` },
  };
}
