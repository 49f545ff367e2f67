import { groupedBy } from "../../model/append";
import type { Attribute, ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { MethodCall, MethodParameter } from "../../model/methods";
import { isSpecial } from "../../model/names";
import { parametersOf, passOn, receive, unknownFlow } from "../../queries/calls/argumentFlow";
import { placeIn } from "../../queries/find/focus";
import { findDefinition, isMethod, lineage, type Definition } from "../../queries/lookup/owners";
import { notedIfExpected } from "../proof/expectedFailures";
import { hasPlainAccess, isChainSettled, isSettled } from "../proof/settled";
import { relatedTo } from "../subjects";
import { label, type ChainContext } from "./context";
import { isReadOutside } from "./outsideUses";
import { methodsInForce, withHelpers } from "./running";

interface SelfCall {
  caller: Definition;
  call: MethodCall;
}

const selfCalls = new WeakMap<ClassInfo, Map<string, SelfCall[]>>();

/** The calls that its methods make on `self`, by the name that they call. */
function selfCallsOf(owner: ClassInfo): Map<string, SelfCall[]> {
  let calls = selfCalls.get(owner);
  if (!calls) {
    const all = owner.attributes.flatMap((attribute) =>
      (attribute.method?.calls ?? [])
        .filter(({ via }) => via === "self")
        .map((call) => ({ caller: { owner, attribute }, call })),
    );
    selfCalls.set(owner, (calls = groupedBy(all, ({ call }) => call.name)));
  }
  return calls;
}

/** The fewest and the most arguments that a call can pass. */
function arity(parameters: readonly MethodParameter[]): [number, number] {
  const named = parameters.filter(({ kind }) => kind !== "rest" && kind !== "keywords");
  const needed = named.filter(({ hasDefault }) => !hasDefault).length;
  return [needed, named.length < parameters.length ? Infinity : named.length];
}

/** A recorded call has no arguments, but it is sure to suit the definition that it was written for. */
function clashOfArities(own: MethodParameter[], original: MethodParameter[]): string | null {
  const [[needs, takes], [fewest, most]] = [arity(own), arity(original)];
  if (needs > most) return "needs more arguments than it is given";
  return takes < fewest ? "takes fewer arguments than it is given" : null;
}

function problemWith({ args }: MethodCall, parameters: MethodParameter[]): string | null {
  if (!args) return null;
  const result = receive(parameters, passOn(args, null, unknownFlow()));
  return "problem" in result ? result.problem : null;
}

function refusal(
  { classes }: ChainContext,
  { caller, call }: SelfCall,
  own: MethodParameter[],
): string | null {
  const problem = call.args && problemWith(call, own);
  if (problem === null || call.guarded) return null;
  const original = findDefinition(classes, caller.owner.mro ?? [], call.name);
  const parameters = original && parametersOf(original);
  if (problem === undefined)
    return parameters && caller.owner.origin === "library" ? clashOfArities(own, parameters) : null;
  // A call that suits neither has nothing to do with the override. One of several may be for another kind.
  const hasAlternative = caller.attribute.method?.calls.some(
    (other) =>
      other.via === "self" && other.name === call.name && other.args && !problemWith(other, own),
  );
  return hasAlternative || (parameters && problemWith(call, parameters)) ? null : problem;
}

function isProven(
  context: ChainContext,
  info: ClassInfo,
  override: Definition,
  { caller }: SelfCall,
): boolean {
  const { classes } = context;
  const { name, kind } = override.attribute;
  const hasInstance = caller.attribute.kind === "method" || caller.attribute.kind === "property";
  if (!hasInstance && kind === "method") return false;
  if (findDefinition(classes, info.mro ?? [], name)?.owner !== override.owner) return false;
  const chain = context.chain(info, caller.attribute.name);
  const isReplaced = lineage(classes, info).some(({ attributes }) =>
    attributes.some(({ method }) => method?.sets.includes(name)),
  );
  return (
    chain.entries.some(({ owner, conditional }) => owner === caller.owner && !conditional) &&
    isChainSettled(chain) &&
    !isReplaced &&
    isSettled(classes, info, name) &&
    hasPlainAccess(classes, info, "__getattribute__")
  );
}

/** A large base has many methods that are never meant for one subclass, so one from afar needs a sign. */
function isInUse(context: ChainContext, info: ClassInfo, caller: Definition): boolean {
  const home = caller.owner.source?.file;
  if (home === undefined || home === info.source?.file) return true;
  const called = methodsInForce(context, info).filter(
    ({ attribute: { name } }) => isSpecial(name) || isReadOutside(context, info, name),
  );
  return withHelpers(context, info, called).some(({ attribute }) => attribute === caller.attribute);
}

function broken(
  context: ChainContext,
  info: ClassInfo,
  override: Definition,
  callers: readonly ClassInfo[],
): Diagnostic[] {
  const { owner, attribute } = override;
  const calls = callers.flatMap((one) => selfCallsOf(one).get(attribute.name) ?? []);
  const parameters = calls.length > 0 && parametersOf(override);
  const place = parameters && placeIn(owner, attribute.span);
  if (!place) return [];
  return calls.flatMap((one) => {
    const problem = refusal(context, one, parameters);
    if (!problem || !isProven(context, info, override, one)) return [];
    const { caller, call } = one;
    // The branch may be one that this class is built never to take.
    const isSure = !call.inBranch && isInUse(context, info, caller);
    const finding: Diagnostic = {
      code: "arguments-mismatch",
      severity: isSure ? "warning" : "info",
      message: `In ${info.label}, ${label(caller)} ${isSure ? "raises" : "may raise"} TypeError: it calls ${label(override)}, which ${problem}.`,
      classId: info.id,
      attribute: attribute.name,
      related: relatedTo(info, [caller.owner, "calls"], [owner, "refuses"]),
      ...place,
    };
    return notedIfExpected(context.sources, finding, "TypeError");
  });
}

function isWrittenMethod(attribute: Attribute): boolean {
  return attribute.span !== undefined && attribute.stored && isMethod(attribute);
}

/** A method that does not take what another class's method passes when it calls it on `self`. */
export function brokenCallers(context: ChainContext, info: ClassInfo): Diagnostic[] {
  if (!context.isConcrete(info)) return [];
  const order = lineage(context.classes, info);
  const calling = order.filter((owner) => selfCallsOf(owner).size > 0);
  if (calling.length === 0) return [];
  const seen = new Set<string>();
  return order.flatMap((owner) =>
    (owner.source ? owner.attributes : []).flatMap((attribute) => {
      const { name } = attribute;
      if (!isWrittenMethod(attribute) || seen.has(name)) return [];
      seen.add(name);
      const callers = calling.filter(
        (other) => selfCallsOf(other).has(name) && !other.mro?.includes(owner.id),
      );
      return callers.length > 0 ? broken(context, info, { owner, attribute }, callers) : [];
    }),
  );
}
