import type { ClassId, ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { callChain, type CallChain } from "../calls/chain";
import { behindProperty, findDefinition, isMethod } from "./owners";
import { traceLookup } from "./trace";
import type { LookupOptions, LookupTarget, LookupTrace } from "./types";

/** All that is said of one name. The page, the text report and the JSON are made from this. */
export interface Answer {
  trace: LookupTrace;
  /** Null unless what comes back is a method or a getter of the class that was searched. */
  chain: CallChain | null;
  /** Those of both. */
  doubts: Doubt[];
}

export function answerLookup(
  classes: ClassMap,
  id: ClassId,
  name: string,
  on: LookupTarget,
  options: LookupOptions,
): Answer {
  const trace = traceLookup(classes, id, name, on, options);
  const chain = chainOf(classes, trace);
  return { trace, chain, doubts: distinctDoubts([...trace.doubts, ...(chain?.doubts ?? [])]) };
}

function chainOf(classes: ClassMap, { classId, result }: LookupTrace): CallChain | null {
  const { definition, kind } = result.kind === "unknown" ? (result.otherwise ?? result) : result;
  if (!definition || kind === "instance-value") return null;
  const { attribute } = definition;
  if (!isMethod(attribute) && kind !== "property-value") return null;
  // What a metaclass or a part answers runs along another MRO.
  const found = findDefinition(classes, classes.get(classId)?.mro ?? [], attribute.name);
  if (!found || behindProperty(classes, found).attribute !== attribute) return null;
  const chain = callChain(classes, classId, attribute.name);
  return chain.entries.length > 0 ? chain : null;
}
