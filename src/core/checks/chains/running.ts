import type { Attribute, ClassInfo } from "../../model/classes";
import { listed } from "../../model/listed";
import { callTarget } from "../../queries/calls/targets";
import { findDefinition, lineage, type Definition } from "../../queries/lookup/owners";
import type { ChainContext } from "./context";

/** The methods that an instance finds. */
export function methodsInForce({ classes }: ChainContext, info: ClassInfo): Definition[] {
  return lineage(classes, info).flatMap((owner) =>
    owner.attributes
      .filter(
        ({ name, method }) =>
          method && findDefinition(classes, info.mro ?? [], name)?.owner === owner,
      )
      .map((attribute) => ({ owner, attribute })),
  );
}

/** The definitions, and the methods that they call on `self`. */
export function withHelpers(
  context: ChainContext,
  info: ClassInfo,
  start: readonly Definition[],
): Definition[] {
  const reached = new Map(start.map((one) => [one.attribute, one]));
  for (const { owner, attribute } of reached.values()) {
    for (const call of attribute.method?.calls ?? []) {
      const { found } =
        call.name === "__init__" ? { found: null } : callTarget(context.classes, info, owner, call);
      if (found && !reached.has(found.attribute)) reached.set(found.attribute, found);
    }
  }
  return [...reached.values()];
}

export function callsOnSelf({ method }: Attribute, name: string): boolean {
  return method?.calls.some((call) => call.via === "self" && call.name === name) ?? false;
}

export function setBy(definitions: readonly Definition[]): Set<string> {
  return new Set(definitions.flatMap(({ attribute }) => attribute.method?.sets ?? []));
}

export function notSet(names: readonly string[]): string {
  return `${listed(names.map((name) => `self.${name}`))} ${names.length > 1 ? "are" : "is"} not set`;
}
