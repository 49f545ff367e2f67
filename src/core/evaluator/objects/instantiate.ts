import { dataclassOf } from "../../plugins/dataclassFields";
import { descendsFrom, findMember, isAbstract, isInProject, metaclassOf } from "../heap/hierarchy";
import {
  positional,
  UNKNOWN,
  type Arguments,
  type Instance,
  type PyClass,
  type Value,
} from "../heap/values";
import { raiseBuiltin, type Machine } from "../machine";
import { callSpecial, followedInstance, loseTrack, storePlainly, writtenMethod } from "./instances";

/** Following `__init__` takes time, so it is done where objects are shown or can shape a class. */
export function isWorthFollowing(vm: Machine, cls: PyClass): boolean {
  const isShown = vm.state.followsObjects && !vm.state.hook && isInProject(cls);
  return Boolean(
    isShown || writtenMethod(cls, "__mro_entries__") || writtenMethod(cls, "__call__"),
  );
}

function hasAbstractMethod(vm: Machine, cls: PyClass): boolean {
  if (!descendsFrom(metaclassOf(vm, cls), "abc:ABCMeta") || cls.doubts.length > 0) return false;
  return cls.mro.some((owner) =>
    [...owner.members].some(
      ([name, { value }]) =>
        (isAbstract(value) || owner.facts?.members[name]?.abstract) &&
        findMember(cls.mro, name)?.owner === owner,
    ),
  );
}

/** The `__init__` that `@dataclass` wrote. */
function initDataclass(vm: Machine, instance: Instance, owner: PyClass, args: Arguments): void {
  const { fields, frozen } = dataclassOf(owner) ?? {};
  const rest = [...args.positional];
  const initOnly: Value[] = [];
  if (args.morePositional || args.moreKeywords) loseTrack(instance);
  for (const {
    name,
    role,
    inInit,
    keywordOnly,
    hasDefault,
    fallback,
    factory,
  } of fields?.values() ?? []) {
    if (role === "classVariable") continue;
    const given = inInit
      ? ((keywordOnly ? undefined : rest.shift()) ?? args.keywords.get(name))
      : undefined;
    const isVague = args.morePositional || args.moreKeywords || hasDefault !== false;
    if (!given && inInit && !isVague) return raiseBuiltin(vm, "TypeError");
    // A field that is not in `__init__` keeps a plain default on the class.
    if (!inInit && !factory && instance.cls.hasDict) continue;
    const value = given ?? (factory ? vm.call(factory, positional()) : (fallback ?? UNKNOWN));
    if (role === "initOnly") initOnly.push(value);
    else if (frozen || !writtenMethod(instance.cls, "__setattr__"))
      storePlainly(vm, instance, name, { value });
    else callSpecial(vm, instance, "__setattr__", { kind: "literal", value: name }, value);
  }
  callSpecial(vm, instance, "__post_init__", ...initOnly);
}

/** `type.__call__`: `__new__`, and then `__init__`. */
export function instantiate(vm: Machine, cls: PyClass, args: Arguments): Value {
  const { state } = vm;
  if (state.followsObjects && hasAbstractMethod(vm, cls)) raiseBuiltin(vm, "TypeError");
  const withClass = { ...args, positional: [cls, ...args.positional] };
  const made = writtenMethod(cls, "__new__")
    ? vm.call(vm.attribute(cls, "__new__"), withClass)
    : { ...followedInstance(vm, cls), args };
  if (made.kind !== "instance" || !made.cls.mro.includes(cls) || state.raised)
    return state.raised ? UNKNOWN : made;
  const init = findMember(made.cls.mro, "__init__");
  const isRefused =
    init?.owner === vm.classes.object && findMember(cls.mro, "__new__")?.owner === init.owner;
  if (cls.doubts.length > 0) loseTrack(made);
  else if (isRefused && args.positional.length + args.keywords.size > 0) {
    raiseBuiltin(vm, "TypeError", `${cls.name}() takes no arguments`);
  }
  if (init?.binding.generated && dataclassOf(init.owner)) initDataclass(vm, made, init.owner, args);
  else if (init) vm.call({ kind: "bound", callee: init.binding.value, self: made }, args);
  return state.raised ? UNKNOWN : made;
}
