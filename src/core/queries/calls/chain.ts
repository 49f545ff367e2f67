import {
  classOf,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { hasDoubt, type Doubt } from "../../model/doubts";
import type { CallArguments, MethodCall } from "../../model/methods";
import { ownerDoubts, valueDoubts } from "../lookup/doubts";
import { behindProperty, lineage, ownAttribute, type Definition } from "../lookup/owners";
import { callTarget, excludeEachOther, namesCalledAcross } from "./targets";

/** One definition that a call enters. */
export interface ChainEntry extends Definition {
  /** The index of the entry that calls it, and the call there. Null for the first. */
  caller: { index: number; call: MethodCall } | null;
  depth: number;
  /** It, or a call that leads to it, is made on some paths only. */
  conditional: boolean;
  /** `super()` reached a class that is no ancestor of the caller's. */
  sideways: boolean;
  /** The same definition was entered before. */
  repeated: boolean;
}

export interface CallChain {
  entries: ChainEntry[];
  /** The definitions in the MRO that are never entered. */
  skipped: Definition[];
  /** Calls that find no definition, and so raise `AttributeError`. */
  deadEnds: { index: number; call: MethodCall }[];
  /** Why it was cut short. */
  cut: "endless" | "huge" | null;
  /** Each thing that could change it. Empty means certain. */
  doubts: Doubt[];
  /** Whether it may enter more definitions than these. If not, the skipped ones never run. */
  mayGoOn: boolean;
}

const MOST_ENTRIES = 1000;
const DEEPEST_HELPER = 3;
const PASSED_ON: CallArguments = { positional: 0, keywords: [], rest: "own", restKeywords: "own" };

class ChainWalk {
  readonly chain: CallChain = {
    entries: [],
    skipped: [],
    deadEnds: [],
    cut: null,
    doubts: [],
    mayGoOn: false,
  };
  /** The definitions that are under way, each with the class whose MRO it follows. */
  private readonly running: { owner: ClassInfo; receiver: ClassInfo }[] = [];
  readonly entered = new Set<ClassInfo>();
  private hasEnded = false;

  constructor(
    private readonly classes: ClassMap,
    private readonly name: string,
    /** Whether a method of another name makes the call anywhere in the order. Few do. */
    private readonly hasHelpers: boolean,
    private readonly mostEntries: number,
  ) {}

  doubt(doubt: Doubt, mayGoOn: boolean): void {
    if (!hasDoubt(this.chain.doubts, doubt)) this.chain.doubts.push(doubt);
    this.chain.mayGoOn ||= mayGoOn;
  }

  /** `receiver` is the class whose MRO `super()` follows. */
  enter(
    found: Definition,
    receiver: ClassInfo,
    caller: ChainEntry["caller"],
    conditional: boolean,
  ): void {
    const { entries } = this.chain;
    found = behindProperty(this.classes, found);
    const { owner, attribute } = found;
    const from = caller && entries[caller.index];
    const repeated = this.entered.has(owner);
    if (entries.length >= this.mostEntries) return this.cut("huge");
    entries.push({
      owner,
      attribute,
      caller,
      depth: from ? from.depth + 1 : 0,
      conditional,
      sideways: caller?.call.via === "super" && !from?.owner.mro?.includes(owner.id),
      repeated,
    });
    this.entered.add(owner);
    const isUnderWay =
      repeated &&
      this.running.some((one) => one.owner === owner && one.receiver.id === receiver.id);
    if (isUnderWay) return this.cut("endless");

    const { method } = attribute;
    for (const doubt of definitionDoubts(found)) this.doubt(doubt, doubt.kind !== "wrapped-method");
    this.running.push({ owner, receiver });
    this.follow(found, receiver, entries.length - 1, conditional);
    this.running.pop();
    if (method?.alwaysRaises && caller && !conditional && !caller.call.guarded)
      this.hasEnded = true;
  }

  private cut(reason: CallChain["cut"]): void {
    this.chain.cut = reason;
    this.chain.mayGoOn = this.hasEnded = true;
  }

  /** Goes through other methods too, as one of them may make the call on this one's behalf. */
  private follow(
    at: Definition,
    receiver: ClassInfo,
    index: number,
    conditional: boolean,
    helpers?: Set<Attribute>,
    level = 0,
  ): void {
    const { calls = [], doubt } = at.attribute.method ?? {};
    const subject = `${at.owner.label}.${at.attribute.name}`;
    if (doubt && level === 0) this.doubt({ kind: "unclear-method", subject, cause: doubt }, true);
    const made: MethodCall[] = [];
    for (const call of calls) {
      if (this.hasEnded) return;
      const isOurs = call.name === this.name;
      if (!isOurs && (level >= DEEPEST_HELPER || !this.hasHelpers)) continue;
      const isTwin = (other: MethodCall): boolean =>
        other.via === call.via && other.class === call.class && excludeEachOther(call, other);
      if (isOurs && made.some(isTwin)) continue;
      const target = callTarget(this.classes, receiver, at.owner, call);
      const isConditional = conditional || Boolean(call.conditional);
      if (!isOurs) {
        if (
          !target.found ||
          target.found.attribute.name === this.name ||
          helpers?.has(target.found.attribute)
        )
          continue;
        (helpers ??= new Set()).add(target.found.attribute);
        this.follow(target.found, target.receiver, index, isConditional, helpers, level + 1);
        continue;
      }
      if (call.via === "self" && (call.conditional || level > 0)) {
        if (level === 0) this.doubt({ kind: "may-recurse", subject, attribute: this.name }, false);
        continue;
      }
      made.push(call);
      if (target.doubt) this.doubt({ ...target.doubt, subject }, true);
      if (isConditional && !conditional) this.doubt({ kind: "conditional-call", subject }, false);
      if (target.found) this.enter(target.found, target.receiver, { index, call }, isConditional);
      else if (!target.doubt) {
        this.chain.deadEnds.push({ index, call });
        this.hasEnded ||= !isConditional && !call.guarded;
      }
    }
  }
}

/** Why a call of the definition may run something else than its body. */
export function definitionDoubts(found: Definition): Doubt[] {
  const { owner, attribute } = found;
  const subject = `${owner.label}.${attribute.name}`;
  const by = attribute.method?.wrappedBy;
  const doubts: Doubt[] = [];
  if (by) doubts.push({ kind: "wrapped-method", subject, by });
  else if (attribute.opaque || isOtherCallable(attribute))
    doubts.push({ kind: "opaque-method", subject });
  doubts.push(...valueDoubts(found));
  if (attribute.uncertain && attribute.patch?.isCertain !== false)
    doubts.push({ kind: "conditional-method", subject });
  return doubts;
}

/** The definitions that one call of a method enters, on an instance of the class. */
export function callChain(classes: ClassMap, id: ClassId, name: string): CallChain {
  return callChainOn(classes, classOf(classes, id), name);
}

/** `info` may have another `mro` than its entry in `classes`, to try that one out. */
export function callChainOn(
  classes: ClassMap,
  info: ClassInfo,
  name: string,
  mostEntries = MOST_ENTRIES,
): CallChain {
  const definitions: Definition[] = [];
  let hasHelpers = false;
  for (const owner of lineage(classes, info)) {
    const attribute = ownAttribute(owner, name);
    if (attribute?.stored) definitions.push({ owner, attribute });
    hasHelpers ||= namesCalledAcross(owner).has(name);
  }
  const walk = new ChainWalk(classes, name, hasHelpers, mostEntries);
  const { chain, entered } = walk;
  const [first] = definitions;
  for (const doubt of ownerDoubts(classes, info, name)) walk.doubt(doubt, true);
  for (const doubt of first ? valueDoubts(first) : []) walk.doubt(doubt, true);
  const mayBeMethod = definitions.some(isCallable) || first?.attribute.value?.endsWith(`.${name}`);
  if (first?.attribute.opaque && !isCallable(first) && mayBeMethod)
    walk.doubt({ kind: "opaque-method", subject: `${first.owner.label}.${name}` }, true);
  if (!first || !isCallable(first)) return chain;
  walk.enter(first, info, null, false);
  const real =
    isPlaceholderInit(first) &&
    !info.protocol &&
    definitions.find((one) => !isPlaceholderInit(one));
  if (real) {
    const call: MethodCall = { via: "named", name, class: real.owner.id, args: PASSED_ON };
    walk.enter(real, info, { index: 0, call }, false);
  }
  if (chain.entries.length > 1) for (const doubt of info.doubts) walk.doubt(doubt, true);
  chain.skipped = definitions.filter((one) => !entered.has(behindProperty(classes, one).owner));
  return chain;
}

/** A protocol's `__init__` from `typing`. Called first, it runs the next real one. Otherwise it just returns. */
export function isPlaceholderInit({ attribute }: Definition): boolean {
  return attribute.name === "__init__" && attribute.generatedBy === "Protocol";
}

/** Such as a `partialmethod`, which may call anything. */
function isOtherCallable({ kind, method, generatedBy }: Attribute): boolean {
  return !method && !generatedBy && (kind === "descriptor" || kind === "variable");
}

function isCallable({ attribute }: Definition): boolean {
  return attribute.method !== undefined || attribute.kind.endsWith("method");
}
