import { anyOf, type Truth } from "../evaluate/truth";
import { findMember, isSubclass, mayBeAltered, metaclassOf, typeOf } from "../heap/hierarchy";
import { optionsOf } from "../heap/paths";
import { UNKNOWN, verdict, type PyClass, type Value } from "../heap/values";
import type { Machine } from "../machine";
import type { Natives } from "./native";

/** What a test says of each thing that the value may be, if it says the same of all. */
export function forAll(value: Value, test: (option: Value) => Truth): Truth {
  const [first = null, ...rest] = optionsOf(value).map(test);
  return rest.every((truth) => truth === first) ? first : null;
}

function constantType(text: string): string {
  if (text === "...") return "ellipsis";
  if (/["']$/.test(text)) return "bytes";
  if (/j$/i.test(text)) return "complex";
  return /^(0[box].*|[\d_]+l?)$/i.test(text) ? "int" : "float";
}

/** As `typeOf`, and also for the values of which little but the type is known. */
export function runtimeType(vm: Machine, value: Value): PyClass | null {
  const builtin = (name: string): PyClass => vm.classes.recorded(`builtins:${name}`);
  if (value.kind === "bound") return value.callee.kind === "function" ? builtin("method") : null;
  if (value.kind === "instance" && value.mayHaveOtherClass) return null;
  if (value.kind !== "unknown") return typeOf(vm, value);
  if (value.affixes) return builtin("str");
  return value.text ? builtin(constantType(value.text)) : null;
}

function subclassTruth(vm: Machine, cls: PyClass, parent: PyClass): Truth {
  const plain = isSubclass(vm, cls, parent);
  if (plain !== null || cls.doubts.length > 0 || parent.doubts.length > 0) return plain;
  const checker = findMember(metaclassOf(vm, parent).mro, "__subclasscheck__")?.owner;
  return (checker && vm.plugins.ofClass("subclassChecks", checker))?.(vm, cls, parent) ?? null;
}

/** Applies a test to a class, or to each in a tuple. */
function anyClass(wanted: Value, test: (cls: PyClass) => Truth, depth = 0): Truth {
  return forAll(wanted, (one) => {
    if (one.kind === "class") return test(one);
    if (one.kind === "alias" && !one.args) return test(one.origin);
    if (one.kind !== "sequence" || !one.items || depth > 4) return null;
    return anyOf(one.items.map((item) => anyClass(item, test, depth + 1)));
  });
}

/** Whether an instance of the class can claim to be of another class. */
function mayPose({ mro }: PyClass): boolean {
  const disguises = ["__class__", "__getattribute__"];
  return mro.some(({ facts, members }) => !facts && disguises.some((name) => members.has(name)));
}

/** Whether calling the class can give an object of another class, which was not followed. */
function mayMakeOther({ mro }: PyClass): boolean {
  return mro.some(
    ({ module, members }) =>
      module !== "builtins" && members.has("__new__") && !members.get("__new__")?.generated,
  );
}

function isInstanceOf(vm: Machine, value: Value, wanted: PyClass): Truth {
  if (wanted === vm.classes.object) return true;
  if (value.kind === "class" && value.origin !== "unknown" && wanted === vm.classes.type)
    return value.classic ? null : true;
  const type = runtimeType(vm, value);
  const checker = findMember(metaclassOf(vm, wanted).mro, "__instancecheck__")?.owner;
  if (!checker?.facts || wanted.isProtocol || wanted.facts?.protocol)
    return type?.mro.includes(wanted) || null;
  if (!type) {
    // Whatever its own type is, that is the library's, and no container or class.
    const isLibraryObject = ["native", "bound", "alias"].includes(value.kind);
    const isOther = wanted.origin === "source" || PLAIN_TYPES.has(wanted.ref ?? "");
    const canTell = checker === vm.classes.type && wanted.doubts.length === 0;
    return isLibraryObject && isOther && canTell ? false : null;
  }
  const truth = subclassTruth(vm, type, wanted);
  if (value.kind !== "instance") return truth;
  // A library's `__new__` may choose a subclass, but gives no class of the user's.
  const isUnsure = !value.state && mayMakeOther(type) && (!type.facts || wanted.mro.includes(type));
  return mayPose(type) || isUnsure ? truth || null : truth;
}

const PLAIN_TYPES = new Set(
  "type str bytes int float bool tuple list set frozenset property classmethod staticmethod module"
    .split(" ")
    .map((name) => `builtins:${name}`),
);

export function isInstance(vm: Machine, value: Value, wanted: Value): Truth {
  return forAll(value, (one) => anyClass(wanted, (cls) => isInstanceOf(vm, one, cls)));
}

/** Whether the value's type has a special method. */
export function hasSpecial(vm: Machine, value: Value, name: string): Truth {
  const type = runtimeType(vm, value);
  if (!type) return null;
  const found = findMember(type.mro, name);
  if (found) return found.binding.maybe ? null : true;
  return type.mro.some((cls) => cls.doubts.length > 0 || mayBeAltered(cls, name)) ? null : false;
}

export const TYPE_TESTS: Natives = {
  "builtins.isinstance": (vm, { positional: [value = UNKNOWN, wanted = UNKNOWN] }) =>
    verdict(isInstance(vm, value, wanted)),
  "builtins.issubclass": (vm, { positional: [value = UNKNOWN, wanted = UNKNOWN] }) =>
    verdict(
      forAll(value, (cls) =>
        cls.kind === "class" ? anyClass(wanted, (parent) => subclassTruth(vm, cls, parent)) : null,
      ),
    ),
  "builtins.callable": (vm, { positional: [value = UNKNOWN] }) =>
    verdict(
      forAll(value, (one) => {
        if (["function", "class", "bound", "native", "alias"].includes(one.kind)) return true;
        // A class method that is compiled can be called as it is.
        const mayBeCompiled = one.kind === "wrapper" && one.callee.kind === "native";
        return mayBeCompiled ? null : hasSpecial(vm, one, "__call__");
      }),
    ),
};
