import { classOf, fits, reachesMethods, type ClassInfo, type ClassMap } from "../../model/classes";
import type { CallDoubt } from "../../model/doubts/calls";
import type { MethodCall } from "../../model/methods";
import { ownAttribute, type Definition } from "../lookup/owners";

type WithoutSubject<Each> = Each extends unknown ? Omit<Each, "subject"> : never;

export interface CallTarget {
  found: Definition | null;
  /** The class whose MRO `super()` follows from there on. */
  receiver: ClassInfo;
  /** Why the target may be another. Its subject would be the caller. */
  doubt?: WithoutSubject<CallDoubt>;
}

function search(
  classes: ClassMap,
  order: readonly string[],
  start: number,
  name: string,
  receiver: ClassInfo,
): CallTarget {
  let doubt: CallTarget["doubt"];
  for (let index = start; index < order.length; index++) {
    const owner = classOf(classes, order[index] ?? "");
    const attribute = ownAttribute(owner, name);
    if (attribute?.stored) return { found: { owner, attribute }, receiver, doubt };
    if (owner.origin === "unknown")
      doubt ??= { kind: "reaches-unknown-class", target: owner.label };
    const alteration = owner.alterations?.find((one) => reachesMethods(one) && fits(name, one));
    if (alteration) doubt ??= { kind: "reaches-altered-class", by: alteration.by };
  }
  return { found: null, receiver, doubt };
}

/** Where a call in one of `owner`'s methods leads, when the instance's class is `receiver`. */
export function callTarget(
  classes: ClassMap,
  receiver: ClassInfo,
  owner: ClassInfo,
  call: MethodCall,
): CallTarget {
  const order = receiver.mro ?? [];
  const listed = call.class === undefined ? undefined : classes.get(call.class);
  // A library's class outside the order is at hand only by chance, which must not change the answer.
  const named = listed && (listed.source || order.includes(listed.id)) ? listed : undefined;
  if (call.from === "unknown" || (call.class !== undefined && !named)) {
    return { found: null, receiver, doubt: { kind: "calls-unknown-class" } };
  }
  if (call.via === "self") return search(classes, order, 0, call.name, receiver);
  if (call.via === "named" && named) {
    // A class method binds to the class that it is called on.
    return search(classes, named.mro ?? [], 0, call.name, call.unbound ? named : receiver);
  }
  const after = order.indexOf(call.from === "runtime" ? receiver.id : (named ?? owner).id);
  if (after < 0)
    return {
      found: null,
      receiver,
      doubt: { kind: "super-outside-order", receiver: receiver.name },
    };
  return search(classes, order, after + 1, call.name, receiver);
}

/** Whether two calls of one method are on different branches of some choice. */
export function excludeEachOther(
  { branches: a = {} }: MethodCall,
  { branches: b = {} }: MethodCall,
): boolean {
  return Object.entries(a).some(([choice, branch]) => (b[Number(choice)] ?? branch) !== branch);
}

const calledAcross = new WeakMap<ClassInfo, Set<string>>();

/** The names that the class's methods of other names call through `super()` or a parent. */
export function namesCalledAcross(info: ClassInfo): ReadonlySet<string> {
  const known = calledAcross.get(info);
  if (known) return known;
  const names = new Set<string>();
  for (const { name, method } of info.attributes) {
    for (const call of method?.calls ?? [])
      if (call.via !== "self" && call.name !== name) names.add(call.name);
  }
  calledAcross.set(info, names);
  return names;
}
