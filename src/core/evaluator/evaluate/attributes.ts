import { dict, namesAsDict } from "../heap/containers";
import { findMember, isFullyKnown, mayBeAltered, metaclassOf, typeOf } from "../heap/hierarchy";
import { eitherOf, valueOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import { isLoading } from "../heap/scopes";
import {
  INERT,
  literal,
  NONE,
  positional,
  tuple,
  UNKNOWN,
  type Instance,
  type PyClass,
  type PyFunction,
  type PyModule,
  type Value,
} from "../heap/values";
import { blockImport } from "../importing/failures";
import type { Machine } from "../machine";
import { callSpecial, readFollowed } from "../objects/instances";
import { wake } from "../objects/instantiate";

/** What reading an attribute gives; undefined if it is sure not to exist. */
type Read = Value | undefined;

function bound(callee: Value, self: Value): Value {
  return { kind: "bound", callee, self };
}

/** The descriptor protocol. `instance` is null for a read through the class. */
function throughDescriptor(vm: Machine, value: Value, instance: Value | null, cls: PyClass): Value {
  switch (value.kind) {
    case "function":
    case "native":
      return instance ? bound(value, instance) : value;
    case "wrapper":
      if (value.type === "property") return instance ? UNKNOWN : value;
      return value.type === "classmethod" ? bound(value.callee, cls) : value.callee;
    case "instance":
      if (!findMember(value.cls.mro, "__get__")) return value;
      return (!instance && callSpecial(vm, value, "__get__", NONE, cls)) || UNKNOWN;
    case "either":
      return eitherOf(value.options.map((option) => throughDescriptor(vm, option, instance, cls)));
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
  // A method that a library generates sets nothing on the class.
  if (found.binding.generated?.kind?.endsWith("method") && found.binding.value === UNKNOWN)
    return INERT;
  const value = throughDescriptor(vm, valueOf(found.binding), instance, cls);
  if (!found.binding.maybe) return value;
  const rest = order.slice(order.indexOf(found.owner) + 1);
  return eitherOf([value, readMember(vm, rest, name, instance, cls) ?? UNKNOWN]);
}

function unsureTuple(classes: readonly PyClass[]): Value {
  return {
    ...tuple(null),
    partial: [...classes, UNKNOWN].map((value) => ({ value, maybe: true })),
  };
}

function classIntrinsic(vm: Machine, cls: PyClass, name: string): Read {
  const isSure = cls.doubts.length === 0;
  switch (name) {
    case "__name__":
      return cls.origin === "unknown" ? UNKNOWN : literal(cls.name);
    case "__qualname__":
      return literal(cls.qualname);
    case "__module__":
      return cls.members.get(name)?.value ?? literal(cls.module);
    case "__bases__":
      return isSure ? tuple(cls.bases) : unsureTuple(cls.bases);
    case "__mro__":
      return isSure ? tuple(cls.mro) : unsureTuple(cls.mro);
    case "__base__":
      return (isSure && cls.bases.length === 1 && cls.bases[0]) || UNKNOWN;
    case "__class__":
      return typeOf(vm, cls) ?? UNKNOWN;
    case "__dict__":
      return dict(
        vm,
        [
          ["__module__", { value: literal(cls.module) }],
          ["__doc__", { value: UNKNOWN }],
          ...cls.members,
        ],
        isFullyKnown([cls]),
      );
    case "__doc__":
      return UNKNOWN;
    default:
      return undefined;
  }
}

function readClass(vm: Machine, cls: PyClass, name: string): Read {
  const metaclass = metaclassOf(vm, cls);
  const value =
    classIntrinsic(vm, cls, name) ??
    readMember(vm, cls.mro, name, null, cls) ??
    readMember(vm, metaclass.mro, name, cls, metaclass);
  if (value) return value;
  const isOpen = name.startsWith("__") || findMember(metaclass.mro, "__getattr__");
  const mayHaveIt = (one: PyClass): boolean => one.doubts.length > 0 || mayBeAltered(one, name);
  return isOpen || cls.mro.some(mayHaveIt) ? UNKNOWN : undefined;
}

function readInstance(vm: Machine, instance: Instance, name: string): Value {
  if (name === "__class__") return instance.cls;
  wake(vm, instance);
  const followed = readFollowed(vm, instance, name);
  if (followed) return followed;
  const value = readMember(vm, instance.cls.mro, name, instance, instance.cls);
  // Unless all that it has is known, anything but a method may be shadowed.
  return value && (instance.state?.complete || value.kind === "bound")
    ? value
    : derivedFrom([instance.state ? UNKNOWN : instance, value ?? UNKNOWN]);
}

function readFunction(value: PyFunction, name: string): Read {
  const own = value.attributes?.get(name);
  if (own) return valueOf(own);
  if (name === "__name__" && value.node.kind === "def") return literal(value.node.name);
  const isDecorated = value.node.kind === "def" && value.node.decorators.length > 0;
  return isDecorated || name.startsWith("__") ? UNKNOWN : undefined;
}

function readModule(vm: Machine, module: PyModule, name: string): Read {
  if (vm.state.tryDepth > 0) vm.modules.noteProbe(module);
  if (name === "__dict__") return namesAsDict(vm, module, module);
  const value = vm.modules.member(module, name);
  if (value) return value;
  const unknown: Value = { kind: "unknown", name: `${module.name}.${name}` };
  const fallback = module.names.get("__getattr__");
  if (fallback) {
    const { raised } = vm.state;
    const result = vm.call(valueOf(fallback), positional(literal(name)));
    vm.state.raised = raised;
    return result.kind === "unknown" ? unknown : result;
  }
  if (isLoading(module))
    return { ...unknown, reason: { kind: "still-importing", module: module.name } };
  return module.openBecause ? { ...unknown, reason: module.openBecause } : undefined;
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
      return readFunction(object, name);
    case "alias":
      if (name === "__origin__") return object.origin;
      return name.startsWith("__") ? UNKNOWN : (readClass(vm, object.origin, name) ?? UNKNOWN);
    case "super": {
      const { self, after } = object;
      const onClass = self.kind === "class" && self.mro.includes(after);
      const cls = onClass ? self : self.kind === "class" ? self.metaclass : typeOf(vm, self);
      if (!cls?.mro.includes(after)) return UNKNOWN;
      const rest = cls.mro.slice(cls.mro.indexOf(after) + 1);
      return readMember(vm, rest, name, onClass ? null : self, cls) ?? UNKNOWN;
    }
    case "either":
      return eitherOf(object.options.map((option) => readAttribute(vm, option, name) ?? UNKNOWN));
    case "failed":
      return object;
    case "unknown":
      if (object.name) return { ...object, name: `${object.name}.${name}` };
      return object.isInert || object.affixes ? INERT : derivedFrom([object]);
    case "wrapper":
    case "literal":
    case "sequence":
    case "dict": {
      if (name === "__func__" && object.kind === "wrapper") return object.callee;
      if (object.kind === "sequence" && object.fields?.includes(name)) {
        return object.items?.[object.fields.indexOf(name)] ?? UNKNOWN;
      }
      const cls = typeOf(vm, object);
      if (name === "__class__") return cls ?? UNKNOWN;
      const value = cls ? readMember(vm, cls.mro, name, object, cls) : undefined;
      // A tuple or a dict may stand for a subclass, such as `sys.version_info`.
      return value ?? (object.kind === "literal" && !name.startsWith("__") ? undefined : UNKNOWN);
    }
    default:
      return UNKNOWN;
  }
}

export function attribute(vm: Machine, object: Value, name: string): Value {
  const value = readAttribute(vm, object, name);
  const isBlocked = value?.kind === "unknown" && value.reason?.kind === "still-importing";
  if (isBlocked && object.kind === "module") blockImport(vm, "AttributeError", object, name);
  if (!value || value.kind === "unknown" || value.kind === "either") vm.state.risks++;
  if (value) return value;
  if (object.kind !== "module" && object.kind !== "class") return UNKNOWN;
  const subject = `${object.kind === "class" ? "type object" : "module"} '${object.name}'`;
  return {
    kind: "unknown",
    name: `${object.name}.${name}`,
    reason: { kind: "no-attribute", owner: object.name, name },
    error: { type: "AttributeError", message: `${subject} has no attribute '${name}'` },
  };
}
