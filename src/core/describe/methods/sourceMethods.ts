import { findMember } from "../../evaluator/heap/hierarchy";
import { innerScope } from "../../evaluator/heap/scopes";
import type { Binding, PyClass, PyFunction, Scope } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import type { MethodCall, MethodFacts, Slip } from "../../model/methods";
import { outlineOf, type Outline } from "../../summaries/methods/outline";
import type { Expression } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import { functionIn, wrappedBy } from "./wrapped";

export interface Describer {
  vm: Machine;
  /** Leaves out the signatures and docstrings of the project's own attributes. */
  isTerse?: boolean;
  /** Undefined for a class that is not in the result. */
  shownId(cls: PyClass): string | undefined;
}

/** The function that the user wrote, which a decorator may have put inside another. */
function writtenFunction(
  { value, site }: Binding,
  cls: PyClass,
): Pick<PyFunction, "node" | "scope"> | null {
  const callee = functionIn(value);
  const scope = cls.creation?.scope;
  if (site?.statement?.kind !== "def" || callee?.node === site.statement) return callee;
  const isHere = scope?.source === site.source;
  return scope && isHere
    ? { node: site.statement, scope: { ...scope, owner: { name: cls.name, cls } } }
    : null;
}

function resolveCall(
  describer: Describer,
  call: MethodCall,
  expression: Expression | undefined,
  cls: PyClass,
  scope: Scope,
): MethodCall | null {
  if (call.via === "self" || call.from) return call;
  const { vm } = describer;
  // A bare `super()` starts after the class in whose body the function was written.
  const value = expression
    ? vm.evaluate(expression, innerScope(vm, scope, "function"))
    : scope.owner?.cls;
  const target = value?.kind === "alias" ? value.origin : value;
  if (target?.kind === "class") {
    // Without `self`, a call of a plain method works on some other object.
    if (call.unbound && findMember(target.mro, call.name)?.binding.value.kind !== "wrapper")
      return null;
    const isOwn =
      target === cls || (!expression && target.name === cls.name && !cls.mro.includes(target));
    if (isOwn && call.via === "super") return call;
    const id = describer.shownId(target);
    return id ? { ...call, class: id } : { ...call, from: "unknown" };
  }
  const isVague =
    !target || target.kind === "unknown" || target.kind === "either" || target.kind === "failed";
  if (!isVague && call.via === "named") return null;
  const placeholder =
    target?.kind === "unknown" &&
    cls.mro.find(({ origin, name }) => origin === "unknown" && target.name?.endsWith(name));
  const id = placeholder && describer.shownId(placeholder);
  return id ? { ...call, class: id } : { ...call, from: "unknown" };
}

/** `Parent.name()` with no argument at all, where that is a plain method. */
function forgottenSelf(
  { vm }: Describer,
  { unbound, args, name, span }: MethodCall,
  expression: Expression | undefined,
  scope: Scope,
): Slip | null {
  const isEmpty =
    args?.positional === 0 && args.keywords.length === 0 && !args.rest && !args.restKeywords;
  if (!unbound || !isEmpty || !expression || !span) return null;
  const parent = vm.evaluate(expression, innerScope(vm, scope, "function"));
  if (parent.kind !== "class") return null;
  const target = findMember(parent.mro, name)?.binding.value;
  const first = target?.kind === "function" ? target.node.parameters[0] : undefined;
  if (!first?.kind.startsWith("positional") || first.default) return null;
  return { span, cause: { kind: "self-not-passed", parent: parent.name, name } };
}

/** Gives the calls in `facts` the classes that they name. */
function resolveCalls(
  describer: Describer,
  cls: PyClass,
  { node, scope }: Pick<PyFunction, "node" | "scope">,
  named: Outline["named"],
  facts: MethodFacts,
): void {
  const ownName = node.kind === "def" ? node.name : null;
  // `other.name(self)` on something unknown is most likely no parent, unless the name is the same.
  const isRelevant = (call: MethodCall | null): call is MethodCall =>
    call !== null &&
    (call.via !== "named" || !call.from || (call.name === ownName && !call.unbound));
  for (const call of facts.calls) {
    const slip = forgottenSelf(describer, call, named?.get(call), scope);
    if (!slip) continue;
    facts.slips = [...(facts.slips ?? []), slip];
    facts.doubt ??= slip.cause;
  }
  facts.calls = facts.calls
    .map((call) => resolveCall(describer, call, named?.get(call), cls, scope))
    .filter(isRelevant);
}

/** A function that was put on a class around a method from elsewhere. */
function describeWrapper(describer: Describer, inner: PyFunction | "unknown"): MethodFacts {
  const facts = { calls: [], sets: [], sharesSelf: true } satisfies MethodFacts;
  const owner = inner === "unknown" ? null : inner.scope.owner?.cls;
  const id = owner && describer.shownId(owner);
  if (inner === "unknown" || inner.node.kind !== "def" || !id) {
    return { ...facts, doubt: { kind: "wraps-unknown" } };
  }
  const call: MethodCall = { via: "named", name: inner.node.name, class: id };
  return { ...facts, calls: [call], wrappedBy: "a decorator" };
}

function marksOverride(
  { vm }: Describer,
  { node, scope }: Pick<PyFunction, "node" | "scope">,
): boolean {
  if (node.kind !== "def" || !scope.source.inProject) return false;
  return node.decorators.some((decorator) => {
    const value = dottedName(decorator)?.endsWith("override") && vm.evaluate(decorator, scope);
    const name = value && (value.kind === "native" || value.kind === "unknown") && value.name;
    return name === "typing.override" || name === "typing_extensions.override";
  });
}

export function describeMethod(
  describer: Describer,
  cls: PyClass,
  binding: Binding,
): MethodFacts | null {
  const callee = functionIn(binding.value);
  const inner = callee && binding.site?.statement?.kind !== "def" ? wrappedBy(callee) : null;
  if (inner === "unknown" || (inner && inner.scope.owner?.cls !== cls)) {
    return describeWrapper(describer, inner);
  }
  const written = inner ?? writtenFunction(binding, cls);
  if (!written) return null;
  const { node, scope } = written;
  if (scope.source.isStub)
    return { calls: [], sets: [], sharesSelf: true, doubt: { kind: "from-stub" } };
  const outline = outlineOf(node, scope.source, scope.owner?.name ?? "");
  const isDecorated = node.kind === "def" && callee?.node !== node;
  const isElsewhere = !scope.source.inProject || scope.source !== cls.creation?.scope.source;
  const callsUp = outline.facts.calls.some(({ via }) => via !== "self");
  const isMarked = marksOverride(describer, written);
  // For most methods the text says it all, and every analysis can share what it says.
  if (!isDecorated && !isElsewhere && !callsUp && !isMarked) return outline.facts;

  const facts = { ...outline.facts };
  if (isMarked) facts.marksOverride = true;
  if (callsUp) resolveCalls(describer, cls, written, outline.named, facts);
  if (isDecorated) {
    const [outer] = node.decorators.map((one) =>
      dottedName(one.kind === "call" ? one.callee : one),
    );
    const isProperty = outer?.endsWith("property");
    if (!isProperty) facts.wrappedBy = outer ? `@${outer}` : "a decorator";
    facts.parameters = undefined;
  }
  if (isElsewhere) {
    facts.span = undefined;
    facts.slips = undefined;
    facts.calls = facts.calls.map((call) => ({ ...call, span: undefined, superSpan: undefined }));
  }
  return facts;
}
