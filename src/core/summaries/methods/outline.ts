import type { CallArguments, MethodCall, MethodFacts } from "../../model/methods";
import { mangle } from "../../model/names";
import { functionCache } from "../../syntax/graft";
import type { Argument, Expression, FunctionNode, SourceUnit, Statement } from "../../syntax/tree";
import { dottedName, spanOf } from "../../syntax/walk";
import { branchesOf } from "../body/points";
import type { Choice, Summary } from "../body/steps";
import { functionSummary } from "../body/summary";
import { isBoundWithin } from "../lexicalScopes";
import { addSets } from "./outcomes";
import { isSuperCall, SelfUse, type CallSite } from "./selfUse";
import { missingSelf, miswrittenSuper } from "./slips";
import { usesOf } from "./uses";

/** What can be said of a method from its text alone. */
export interface Outline {
  facts: MethodFacts;
  /** For the calls that name a class: the expression that does. */
  named: ReadonlyMap<MethodCall, Expression> | undefined;
}

export interface MethodContext {
  node: FunctionNode;
  source: SourceUnit;
  self: string;
  className: string;
  summary: Summary;
}

function isRuntimeClass(node: Expression, self: string | null): boolean {
  if (node.kind !== "call") return dottedName(node) === `${self}.__class__`;
  const [only] = node.args;
  return (
    dottedName(node.callee) === "type" && only !== undefined && dottedName(only.value) === self
  );
}

/** Whether the method does nothing with a parameter but unpack it into calls. */
function isUntouched(name: string, { names, scope }: Summary): boolean {
  return !names.includes(name) && scope.sites.get(name)?.length === 1;
}

function describeArguments(
  { node, summary }: MethodContext,
  args: readonly Argument[],
): CallArguments {
  const described: CallArguments = { positional: 0, keywords: [] };
  for (const { name, unpack, value } of args) {
    if (name !== null) described.keywords.push(name);
    else if (!unpack) described.positional++;
    else {
      const [kind, field] =
        unpack === "*" ? (["rest", "rest"] as const) : (["keywords", "restKeywords"] as const);
      const own = node.parameters.find((parameter) => parameter.kind === kind)?.name;
      const isOwn =
        own && dottedName(value) === own && isUntouched(own, summary) && !described[field];
      described[field] = isOwn ? "own" : "unknown";
    }
  }
  return described;
}

/** The call, and the expression that names its class. Null if it leaves the instance. */
function classify(context: MethodContext, site: CallSite): [MethodCall, Expression?] | null {
  const { self, node: method, className, source } = context;
  const { node } = site;
  // `Parent.name.__func__(cls)` calls a class method without binding it to `Parent`.
  const isUnwrapped = site.name === "__func__" && site.receiver.kind === "attribute";
  const [receiver, written] =
    isUnwrapped && site.receiver.kind === "attribute"
      ? [site.receiver.object, site.receiver.name]
      : [site.receiver, site.name];
  const name = mangle(className, written);
  const args = node.kind === "call" ? node.args : null;
  const passesSelf = args?.[0] !== undefined && dottedName(args[0].value) === self;
  const make = (via: MethodCall["via"], skipsFirst: boolean): MethodCall =>
    args
      ? { via, name, args: describeArguments(context, args.slice(skipsFirst ? 1 : 0)) }
      : { via, name };

  if (isSuperCall(receiver)) {
    const call = make("super", name === "__new__");
    const start = receiver.args[0]?.value;
    if (!start || !isRuntimeClass(start, self)) return [call, start];
    return [{ ...call, from: "runtime", superSpan: spanOf(source.parsed, receiver) }];
  }
  if (dottedName(receiver) === self) return [make("self", false)];
  if (isRuntimeClass(receiver, self)) return [{ via: "self", name }];
  const isSameName = method.kind === "def" && method.name === written;
  if (passesSelf) return [make("named", true), receiver];
  return isSameName && receiver.kind === "name"
    ? [{ ...make("named", false), unbound: true }, receiver]
    : null;
}

/** A call that every branch of a choice makes is made for sure. */
function settleBranches(
  calls: readonly MethodCall[],
  targetOf: (call: MethodCall) => string,
  choices: readonly Choice[],
): void {
  const sure = new Set<MethodCall>();
  for (const call of calls) {
    if (!call.branches || call.via === "self") continue;
    const twins = calls.filter((other) => other.branches && targetOf(other) === targetOf(call));
    const isShallow = twins.every(({ branches = {} }) => Object.keys(branches).length <= 2);
    const covers = ({ id, branches: count }: Choice): boolean =>
      count > 1 && new Set(twins.flatMap(({ branches }) => branches?.[id] ?? [])).size >= count;
    if (isShallow && twins.length > 1 && choices.some(covers)) sure.add(call);
  }
  for (const call of sure) delete call.conditional;
}

function isStub(body: readonly Statement[]): boolean {
  return body.every((node) => {
    if (node.kind === "pass" || node.kind === "raise") return true;
    if (node.kind !== "return" && node.kind !== "expression") return false;
    return !node.value || node.value.kind === "constant" || node.value.kind === "opaque";
  });
}

const MOST_SETTLED_CALLS = 200;

function runtimeNames(className: string, names: string[]): string[] {
  return (names.length > 1 ? [...new Set(names)] : names).map((name) => mangle(className, name));
}

function makeOutline(context: MethodContext): Outline {
  const { node, source, className, summary, self } = context;
  const { sites, sets, reads, sharesSelf, looseSupers, strandsSuper } = new SelfUse(summary, self);
  let named: Map<MethodCall, Expression> | undefined;
  const calls: MethodCall[] = [];
  const slips = missingSelf(node, source, sites);
  let doubt: MethodFacts["doubt"] =
    looseSupers > 0 ? { kind: "super-not-followed" } : slips[0]?.cause;
  if (strandsSuper) doubt ??= { kind: "super-unusable" };
  for (const site of sites) {
    const slip = miswrittenSuper(node, source, site);
    if (slip) {
      slips.push(slip);
      if (site.node.kind === "call") doubt ??= slip.cause;
      continue;
    }
    const classified = classify(context, site);
    if (!classified) continue;
    const [call, expression] = classified;
    const { position } = site;
    if (position.conditional) call.conditional = true;
    if (site.guarded) call.guarded = true;
    if (position.branch && call.via === "self") call.inBranch = true;
    else if (position.branch) call.branches = branchesOf(position);
    call.span = spanOf(source.parsed, site.node);
    call.turn = site.turn;
    calls.push(call);
    if (!expression) continue;
    const root = dottedName(expression)?.split(".")[0];
    if (!root || isBoundWithin(root, position.scope, summary.scope)) call.from = "unknown";
    else (named ??= new Map()).set(call, expression);
  }
  const targetOf = (call: MethodCall): string => {
    const expression = named?.get(call);
    return `${call.via} ${expression && dottedName(expression)} ${call.name}`;
  };
  if (calls.length > 1 && calls.length <= MOST_SETTLED_CALLS)
    settleBranches(calls, targetOf, summary.choices);
  const facts: MethodFacts = {
    calls,
    sets: runtimeNames(className, sets),
    reads: runtimeNames(className, reads),
    parameters: node.parameters.map(({ name, kind, default: given }) => ({
      name,
      kind,
      hasDefault: given !== null,
    })),
    span: spanOf(source.parsed, node),
  };
  addSets(facts, node, self, className);
  const uses = usesOf(context);
  if (uses.length > 0) facts.uses = uses;
  if (doubt) facts.doubt = doubt;
  if (slips.length > 0) facts.slips = slips;
  if (sharesSelf) facts.sharesSelf = true;
  if (summary.ending === "raises") facts.alwaysRaises = true;
  if (node.kind === "def" && isStub(node.body)) facts.isStub = true;
  return { facts, named };
}

const outlines = functionCache<Outline>();

export function outlineOf(node: FunctionNode, source: SourceUnit, className: string): Outline {
  const known = outlines.get(node);
  if (known) return known;
  const isStatic =
    node.kind === "def" &&
    node.name !== "__new__" &&
    node.decorators.some((one) => dottedName(one) === "staticmethod");
  const [first] = node.parameters;
  const self = !isStatic && first?.kind.startsWith("positional") ? first.name : "";
  const outline = makeOutline({ node, source, self, className, summary: functionSummary(node) });
  outlines.set(node, outline);
  return outline;
}
