import type { Attribute, ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { CallChain, ChainEntry } from "../../queries/calls/chain";
import { isChainSettled, isSettledThroughout } from "../proof/settled";
import { label, placeOfMethod, type ChainContext } from "./context";

/** A definition that two different calls lead to. One method that repeats its own call means to. */
function repeatIn({
  entries,
}: CallChain): { again: ChainEntry; callers: ChainEntry[] } | undefined {
  for (const again of entries) {
    const { owner, attribute, repeated, conditional, caller } = again;
    if (!repeated || conditional || owner.module === "builtins" || attribute.method?.isStub)
      continue;
    const first = entries.find((entry) => entry.owner === owner && !entry.conditional);
    const callers = [first?.caller, caller].flatMap((one) => (one && entries[one.index]) ?? []);
    const isSameCall =
      first?.caller?.call.via === caller?.call.via &&
      first?.caller?.call.class === caller?.call.class;
    if (first === again || callers.length < 2) continue;
    if (callers[0] === callers[1] && isSameCall) return undefined;
    return { again, callers };
  }
  return undefined;
}

/** `super(Other, self)` starts too early in the order, and so leads back to its own method. */
function leadsBack(
  context: ChainContext,
  info: ClassInfo,
  name: string,
  { entries }: CallChain,
): Diagnostic[] {
  const again = entries.at(-1);
  const call = again?.caller?.call;
  const place = placeOfMethod(info, name);
  if (!again || again.conditional || call?.via !== "super" || !place) return [];
  const start = call.class === undefined ? undefined : context.classes.get(call.class);
  const isInherited = context
    .basesOf(info)
    .some((base) => context.chain(base, name).cut === "endless");
  if (!start || isInherited) return [];
  return [
    {
      code: "called-twice",
      severity: "warning",
      message: `In ${info.label}, ${label(again)} runs without end: super(${start.name}, self) leads back to it.`,
      classId: info.id,
      attribute: name,
      related: [{ id: again.owner.id, label: "runs without end" }],
      ...place,
    },
  ];
}

function callsUpTwice({ method }: Attribute): boolean {
  return (method?.calls.reduce((count, { via }) => count + Number(via !== "self"), 0) ?? 0) > 1;
}

export function calledTwice(context: ChainContext, info: ClassInfo): Diagnostic[] {
  const names =
    info.bases.length > 1
      ? context.chainedNames(info)
      : info.attributes.filter(callsUpTwice).map(({ name }) => name);
  return names.flatMap((name) => {
    const chain = context.chain(info, name);
    if (chain.cut === "endless")
      return isSettledThroughout(context.classes, info, name)
        ? leadsBack(context, info, name, chain)
        : [];
    const repeat = isChainSettled(chain) && repeatIn(chain);
    const place = repeat && placeOfMethod(info, name);
    if (
      !repeat ||
      !place ||
      context.basesOf(info).some((base) => repeatIn(context.chain(base, name)))
    )
      return [];
    const [first, second] = repeat.callers.map(label);
    const route =
      first === second ? `${first} reaches it in two ways` : `${first} and ${second} each call it`;
    return {
      code: "called-twice",
      severity: "warning",
      message: `In ${info.label}, ${label(repeat.again)} runs twice: ${route}. With super() throughout, it would run once.`,
      classId: info.id,
      attribute: name,
      related: [{ id: repeat.again.owner.id, label: "runs twice" }],
      ...place,
    };
  });
}
