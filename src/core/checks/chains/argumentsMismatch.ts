import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { Place } from "../../model/source";
import {
  parametersOf,
  passOn,
  receive,
  unknownFlow,
  type Flow,
} from "../../queries/calls/argumentFlow";
import type { CallChain } from "../../queries/calls/chain";
import { placeIn } from "../../queries/find/focus";
import { isChainSettled } from "../proof/settled";
import { label, type ChainContext } from "./context";

/** Where to report an argument: null stands for the class statement, which put the parts together. */
type Origin = Place | null;

function firstMismatch(info: ClassInfo, { entries }: CallChain, start: Flow<Origin>): Diagnostic[] {
  const spare: Flow<Origin>[] = [];
  for (const entry of entries) {
    const from = entry.caller && entries[entry.caller.index];
    const call = entry.caller?.call;
    const isAtFault = from?.owner === info || !entry.sideways;
    const origin = from && call?.span && isAtFault ? placeIn(from.owner, call.span) : null;
    const before = (entry.caller && spare[entry.caller.index]) ?? unknownFlow<Origin>();
    const flow = !call
      ? start
      : call.args
        ? passOn(call.args, origin, before)
        : unknownFlow<Origin>();
    const parameters = parametersOf(entry);
    const result = parameters ? receive(parameters, flow) : unknownFlow<Origin>();
    if (!("problem" in result)) {
      spare.push(result);
      continue;
    }
    // A wrong call of the first definition has nothing to do with inheritance.
    if (!from || call?.guarded) return [];
    const isPassedOn = call?.args?.rest ?? call?.args?.restKeywords;
    const ownCall = entries.find(({ caller }) => caller?.index === 0 && entries[0]?.owner === info)
      ?.caller?.call.span;
    const fallback = isPassedOn ? ownCall && placeIn(info, ownCall) : origin;
    const place = (result.origin === undefined ? fallback : result.origin) ?? placeIn(info);
    if (!place) return [];
    return [
      {
        code: "arguments-mismatch",
        severity: "warning",
        message: `In ${info.label}, ${label(from)} raises TypeError: it calls ${label(entry)}, which ${result.problem}.`,
        classId: info.id,
        attribute: entry.attribute.name,
        related: [
          { id: from.owner.id, label: "calls" },
          { id: entry.owner.id, label: "refuses" },
        ],
        ...place,
      },
    ];
  }
  return [];
}

export function argumentsMismatch(context: ChainContext, info: ClassInfo): Diagnostic[] {
  if (!context.isUsedAsItStands(info)) return [];
  return context.chainedNames(info).flatMap((name) => {
    const chain = context.chain(info, name);
    if (chain.entries.length < 2 || !isChainSettled(chain)) return [];
    const always = firstMismatch(info, chain, unknownFlow());
    if (always.length > 0 || name !== "__init__")
      return always.flatMap((one) => context.whenUsed(info, one, "TypeError"));
    return context
      .instantiationsOf(info)
      .flatMap(({ args, place }) =>
        firstMismatch(info, chain, passOn<Origin>(args, place, unknownFlow())).flatMap((one) =>
          context.whenUsed(info, one, "TypeError", [place]),
        ),
      );
  });
}
