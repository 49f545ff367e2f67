import type { MethodCall, MethodFacts } from "../../model/methods";
import type { Expression } from "../../model/syntax";
import { dottedName } from "../../model/syntaxWalk";
import { findMember } from "../core/hierarchy";
import type { Machine } from "../core/machine";
import { innerScope } from "../core/scopes";
import type { Binding, PyClass, PyFunction, Scope, Value } from "../core/values";
import { outlineOf } from "./outline";

export interface Describer {
  vm: Machine;
  /** Undefined for a class that is not in the result. */
  shownId(cls: PyClass): string | undefined;
}

export function functionIn(value: Value): PyFunction | null {
  const inner = value.kind === "wrapper" ? value.callee : value;
  return inner.kind === "function" ? inner : null;
}

/** The function that the user wrote, which a decorator may have put inside another. */
function writtenFunction(
  { value, site }: Binding,
  cls: PyClass,
): Pick<PyFunction, "node" | "scope"> | null {
  const callee = functionIn(value);
  const scope = cls.definition?.scope;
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

export function describeMethod(
  describer: Describer,
  cls: PyClass,
  binding: Binding,
): MethodFacts | null {
  const written = writtenFunction(binding, cls);
  if (!written) return null;
  const { node, scope } = written;
  const { named, ...facts } = outlineOf(node, scope.source, scope.owner?.name ?? "");
  const ownName = node.kind === "def" ? node.name : null;
  // `other.name(self)` on something unknown is most likely no parent, unless the name is the same.
  const isRelevant = (call: MethodCall | null): call is MethodCall =>
    call !== null &&
    (call.via !== "named" || !call.from || (call.name === ownName && !call.unbound));
  facts.calls = facts.calls
    .map((call) => resolveCall(describer, call, named.get(call), cls, scope))
    .filter(isRelevant);

  if (node.kind === "def" && functionIn(binding.value)?.node !== node) {
    const [outer] = node.decorators.map((one) =>
      dottedName(one.kind === "call" ? one.callee : one),
    );
    const isProperty = outer?.endsWith("property");
    if (!isProperty) facts.wrappedBy = outer ? `@${outer}` : "a decorator";
    delete facts.parameters;
  }
  if (!scope.source.inProject || scope.source !== cls.definition?.scope.source) {
    delete facts.span;
    facts.calls = facts.calls.map((call) => ({ ...call, span: undefined, superSpan: undefined }));
  }
  return facts;
}
