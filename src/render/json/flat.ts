import type { FlatClass, FlatDefinition } from "../../core/queries/flat/flatClass";
import { callsOf, settledValue, sourceHint } from "../../core/queries/flat/wording";
import type { FlatContext } from "../text/flat";
import type { JsonFlat, JsonFlatDefinition } from "./format";
import { jsonDoubt } from "./report";

export function jsonFlat(flat: FlatClass, context: FlatContext): JsonFlat {
  return {
    class: flat.info.id,
    mro: flat.info.mro,
    certain: flat.doubts.length === 0,
    doubts: flat.doubts.map(jsonDoubt),
    sourceHint: sourceHint(flat) ?? undefined,
    members: flat.members.map(({ name, definitions, doubts }) => ({
      name,
      owner: definitions[0].role === "wins" ? definitions[0].owner.id : null,
      certain: doubts.length === 0,
      doubts: doubts.map(jsonDoubt),
      definitions: definitions.map((definition) => jsonDefinition(definition, context)),
    })),
  };
}

function jsonDefinition(definition: FlatDefinition, context: FlatContext): JsonFlatDefinition {
  const { owner, attribute, role, conditional, code, nested } = definition;
  return {
    owner: owner.id,
    role,
    conditional,
    kind: attribute.kind,
    ...context.locate(owner, attribute),
    source: code,
    signature: attribute.signature,
    value: settledValue(definition),
    items: attribute.items && [...attribute.items],
    calls: callsOf(context.classes, definition),
    nested: nested && jsonFlat(nested, context),
  };
}
