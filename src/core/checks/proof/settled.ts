import { classOf, reachesMethods, type ClassInfo, type ClassMap } from "../../model/classes";
import type { CallChain } from "../../queries/calls/chain";
import { alterationsOf, ownerDoubts, valueDoubts } from "../../queries/lookup/doubts";
import {
  findDefinition,
  lineage,
  ownAttribute,
  type Definition,
} from "../../queries/lookup/owners";

// A warning needs proof. Each check asks here about the names that its finding rests on, and no others.

/** Whether its class is sure to hold what is shown under that name. */
export function isSure(definition: Definition): boolean {
  const { opaque, uncertain } = definition.attribute;
  return !opaque && !uncertain && valueDoubts(definition).length === 0;
}

/** Whether no doubt could change what the class finds under the names, or that it finds nothing. */
export function isSettled(classes: ClassMap, info: ClassInfo, ...names: string[]): boolean {
  return names.every((name) => {
    const found = findDefinition(classes, info.mro ?? [], name);
    return ownerDoubts(classes, info, name).length === 0 && (!found || isSure(found));
  });
}

/** The same, for every class of the order, and not only up to the first that has the name. */
export function isSettledThroughout(classes: ClassMap, info: ClassInfo, name: string): boolean {
  return lineage(classes, info).every((owner) => {
    const attribute = ownAttribute(owner, name);
    return attribute?.stored
      ? isSure({ owner, attribute })
      : alterationsOf(owner, name, null).every((one) => !reachesMethods(one));
  });
}

/** Whether a call enters these definitions and no others. An unknown decorator may call anything. */
export function isChainSettled({ mayGoOn, entries }: CallChain): boolean {
  const isRead = ({ attribute }: Definition): boolean =>
    Boolean(attribute.method ?? attribute.generatedBy);
  return !mayGoOn && entries.every((entry) => isSure(entry) && isRead(entry));
}

/** Whether reading and storing a name on an instance are sure to go by Python's own rules. */
export function hasPlainAccess(
  classes: ClassMap,
  info: ClassInfo,
  ...hooks: ("__setattr__" | "__getattribute__" | "__getattr__")[]
): boolean {
  return hooks.every((hook) => {
    const found = findDefinition(classes, info.mro ?? [], hook);
    const isPlain = !found || found.owner.module === "builtins";
    return isPlain && isSettledThroughout(classes, info, hook);
  });
}

/** With a `__new__` or a metaclass's `__call__` of its own, a call of a class may give anything. */
export function makesOwnInstances(classes: ClassMap, info: ClassInfo): boolean {
  const isPlain = (holder: ClassInfo, name: string): boolean => {
    const found = findDefinition(classes, holder.mro ?? [], name);
    const isKnown =
      found?.owner.module === "builtins" || found?.attribute.generatedBy !== undefined;
    return (!found || isKnown) && isSettled(classes, holder, name);
  };
  return isPlain(info, "__new__") && isPlain(classOf(classes, info.metaclass), "__call__");
}
