import type { CallArguments, MethodCall, MethodFacts } from "../model/methods";
import { mangle } from "../model/names";
import type { Argument, Expression, FunctionNode, SourceUnit, Statement } from "../syntax/tree";
import { dottedName, spanOf } from "../syntax/walk";
import { isSuperCall, scanBody, type BodyScan, type CallSite } from "./methodScan";
import { missingSelf, miswrittenSuper } from "./slips";

/** What can be said of a method from its text alone. */
export interface Outline extends MethodFacts {
  /** For the calls that name a class: the expression that does. */
  named: Map<MethodCall, Expression>;
  /** The names that it takes from the scopes around it. */
  freeNames: string[];
}

interface Context {
  node: FunctionNode;
  source: SourceUnit;
  self: string | null;
  className: string;
  scan: BodyScan;
}

function isRuntimeClass(node: Expression, self: string | null): boolean {
  if (node.kind !== "call") return dottedName(node) === `${self}.__class__`;
  const [only] = node.args;
  return (
    dottedName(node.callee) === "type" && only !== undefined && dottedName(only.value) === self
  );
}

function describeArguments({ node, scan }: Context, args: readonly Argument[]): CallArguments {
  const described: CallArguments = { positional: 0, keywords: [] };
  for (const { name, unpack, value } of args) {
    if (name !== null) described.keywords.push(name);
    else if (!unpack) described.positional++;
    else {
      const [kind, field] =
        unpack === "*" ? (["rest", "rest"] as const) : (["keywords", "restKeywords"] as const);
      const own = node.parameters.find((parameter) => parameter.kind === kind)?.name;
      const isOwn = own && dottedName(value) === own && !scan.touched.has(own) && !described[field];
      described[field] = isOwn ? "own" : "unknown";
    }
  }
  return described;
}

/** The call, and the expression that names its class. Null if it leaves the instance. */
function classify(context: Context, site: CallSite): [MethodCall, Expression?] | null {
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
  const make = (via: MethodCall["via"], skipsFirst: boolean): MethodCall => ({
    via,
    name,
    ...(args &&
      via !== "self" && { args: describeArguments(context, args.slice(skipsFirst ? 1 : 0)) }),
  });

  if (isSuperCall(receiver)) {
    const call = make("super", name === "__new__");
    const start = receiver.args[0]?.value;
    if (!start || !isRuntimeClass(start, self)) return [call, start];
    return [{ ...call, from: "runtime", superSpan: spanOf(source.parsed, receiver) }];
  }
  if (dottedName(receiver) === self || isRuntimeClass(receiver, self)) return [make("self", false)];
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
  scan: BodyScan,
): void {
  const sure = new Set<MethodCall>();
  for (const call of calls) {
    if (!call.branches || call.via === "self") continue;
    const twins = calls.filter((other) => other.branches && targetOf(other) === targetOf(call));
    const isShallow = twins.every(({ branches = {} }) => Object.keys(branches).length <= 2);
    const covers = ([id, count]: [number, number]): boolean =>
      count > 1 && new Set(twins.flatMap(({ branches }) => branches?.[id] ?? [])).size >= count;
    if (isShallow && twins.length > 1 && [...scan.choices].some(covers)) sure.add(call);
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

function makeOutline(context: Context): Outline {
  const { node, source, className, scan } = context;
  const named = new Map<MethodCall, Expression>();
  const calls: MethodCall[] = [];
  const slips = missingSelf(node, source, scan);
  let doubt = scan.hasLooseSuper ? "uses super() in a way that cannot be followed" : slips[0]?.what;
  for (const site of scan.sites) {
    const slip = miswrittenSuper(node, source, scan, site);
    if (slip) {
      slips.push(slip);
      if (site.node.kind === "call") doubt ??= slip.what;
      continue;
    }
    const [call, expression] = classify(context, site) ?? [];
    if (!call) continue;
    if (site.conditional) call.conditional = true;
    if (call.via !== "self") {
      if (site.guarded) call.guarded = true;
      if (Object.keys(site.branches).length > 0) call.branches = site.branches;
    }
    call.span = spanOf(source.parsed, site.node);
    const [root = ""] = (expression && dottedName(expression)?.split(".")) ?? [];
    if (expression && root && !scan.locals.has(root)) named.set(call, expression);
    else if (expression) call.from = "unknown";
    calls.push(call);
  }
  const targetOf = (call: MethodCall): string => {
    const expression = named.get(call);
    return `${call.via} ${expression && dottedName(expression)} ${call.name}`;
  };
  if (calls.length <= MOST_SETTLED_CALLS) settleBranches(calls, targetOf, scan);
  const runtimeNames = (names: Set<string>): string[] =>
    [...names].map((name) => mangle(className, name));
  return {
    calls,
    named,
    freeNames: [...scan.touched].filter((name) => !scan.locals.has(name)),
    sets: runtimeNames(scan.sets),
    reads: runtimeNames(scan.reads),
    parameters: node.parameters.map(({ name, kind, default: given }) => ({
      name,
      kind,
      hasDefault: given !== null,
    })),
    span: spanOf(source.parsed, node),
    ...(doubt && { doubt }),
    ...(slips.length > 0 && { slips }),
    ...(scan.sharesSelf && { sharesSelf: true }),
    ...(scan.ending === "raises" && { alwaysRaises: true }),
    ...(node.kind === "def" && isStub(node.body) && { isStub: true }),
  };
}

const outlines = new WeakMap<FunctionNode, Outline>();

export function outlineOf(node: FunctionNode, source: SourceUnit, className: string): Outline {
  const known = outlines.get(node);
  if (known) return known;
  const isStatic =
    node.kind === "def" &&
    node.name !== "__new__" &&
    node.decorators.some((one) => dottedName(one) === "staticmethod");
  const [first] = node.parameters;
  const self = !isStatic && first?.kind.startsWith("positional") ? first.name : "";
  const outline = makeOutline({ node, source, self, className, scan: scanBody(node, self) });
  outlines.set(node, outline);
  return outline;
}
