import { OBJECT_ID } from "../../model/classes";
import type { CallArguments, MethodParameter } from "../../model/methods";
import type { Definition } from "../lookup/owners";

/** Arguments on their way along a chain. Each remembers the call that wrote it. */
export interface Flow<Origin> {
  positional: Origin[];
  keywords: Map<string, Origin>;
  morePositional: boolean;
  moreKeywords: boolean;
}

export interface Mismatch<Origin> {
  /** The end of a sentence about the method that is called. */
  problem: string;
  /** Absent for an argument that nobody passed. */
  origin?: Origin | undefined;
}

export function unknownFlow<Origin>(): Flow<Origin> {
  return { positional: [], keywords: new Map(), morePositional: true, moreKeywords: true };
}

/** What a call passes, given what its own method was left with in `*args` and `**kwargs`. */
export function passOn<Origin>(
  args: CallArguments,
  origin: Origin,
  spare: Flow<Origin>,
): Flow<Origin> {
  const [rest, restKeywords] = [args.rest === "own", args.restKeywords === "own"];
  return {
    positional: [...Array<Origin>(args.positional).fill(origin), ...(rest ? spare.positional : [])],
    keywords: new Map([
      ...(restKeywords ? spare.keywords : []),
      ...args.keywords.map((name) => [name, origin] as const),
    ]),
    morePositional: rest ? spare.morePositional : args.rest === "unknown",
    moreKeywords: restKeywords ? spare.moreKeywords : args.restKeywords === "unknown",
  };
}

/** Binds arguments to the parameters after `self`. Gives what is left over, or what does not fit. */
export function receive<Origin>(
  parameters: readonly MethodParameter[],
  flow: Flow<Origin>,
): Flow<Origin> | Mismatch<Origin> {
  const has = (kind: MethodParameter["kind"]): boolean =>
    parameters.some((one) => one.kind === kind);
  const ordered = parameters.filter(({ kind }) => kind.startsWith("positional"));
  const extra = flow.positional.slice(ordered.length);
  if (extra.length > 0 && !has("rest")) {
    const takes = ordered.length === 0 ? "no arguments" : `${ordered.length} positional`;
    return { problem: `takes ${takes}, and gets ${flow.positional.length}`, origin: extra[0] };
  }
  const keywords = new Map(flow.keywords);
  let lacking: string | undefined;
  for (const [index, { name, kind, hasDefault }] of parameters.entries()) {
    if (kind === "rest" || kind === "keywords") continue;
    const byPosition = kind !== "keywordOnly" && index < flow.positional.length;
    const byName = kind !== "positionalOnly" && keywords.delete(name);
    if (byPosition && byName)
      return { problem: `gets ${name} twice`, origin: flow.keywords.get(name) };
    const mayBeGiven = flow.moreKeywords || (flow.morePositional && kind !== "keywordOnly");
    if (!byPosition && !byName && !hasDefault && !mayBeGiven) lacking ??= name;
  }
  const [stray] = has("keywords") ? [] : keywords;
  if (stray) return { problem: `does not take ${stray[0]}`, origin: stray[1] };
  return lacking
    ? { problem: `needs ${lacking}, and does not get it` }
    : { ...flow, positional: extra, keywords };
}

/** Those after `self`. */
export function parametersOf({ owner, attribute }: Definition): MethodParameter[] | undefined {
  // Its signature says `*args`, but it refuses any once `__init__` is overridden.
  if (owner.id === OBJECT_ID) return attribute.name === "__init__" ? [] : undefined;
  const parameters = attribute.method?.parameters;
  const takesSelf = attribute.kind !== "staticmethod" || attribute.name === "__new__";
  return takesSelf && parameters?.[0]?.kind.startsWith("positional")
    ? parameters.slice(1)
    : parameters;
}
