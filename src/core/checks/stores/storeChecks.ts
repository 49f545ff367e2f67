import type { Analysis } from "../../model/analysis";
import type { Diagnostic } from "../../model/diagnostics";
import { ChainContext } from "../chains/context";
import type { Sources } from "../sourceLines";
import { oncePerPlace, subjects } from "../subjects";
import { noSlot } from "./noSlot";
import { readOnlyProperty } from "./readOnlyProperty";
import { Stores } from "./stores";

/** The assignments that an instance refuses. */
export function storeChecks(analysis: Analysis, sources: Sources): Diagnostic[] {
  const { classes, facts } = analysis;
  const context = new ChainContext(analysis, sources);
  const stores = new Stores(analysis, context);
  return oncePerPlace(
    subjects(classes)
      .filter((info) => context.isConcrete(info))
      .flatMap((info) => [
        ...readOnlyProperty(context, stores, info),
        ...(facts.withoutDict.has(info.id) ? noSlot(context, stores, info) : []),
      ]),
  );
}
