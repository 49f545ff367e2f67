import { findMember } from "../evaluator/heap/hierarchy";
import type { Binding, PyClass } from "../evaluator/heap/values";
import type { Attribute } from "../model/classes";
import type { MethodFacts } from "../model/methods";
import { raisesOf } from "../summaries/methods/outcomes";
import { describeMethod, type Describer } from "./methods/sourceMethods";
import { functionIn } from "./methods/wrapped";

/** The recorded classes whose `__get__` gives the descriptor itself when it is read on a class. */
const PLAIN_GETTERS = /(^|\.)(cached_)?property$/;
const UNKNOWN_GETTER: MethodFacts = { calls: [], sets: [], doubt: { kind: "wraps-unknown" } };
const INSTANCE_ONLY = "types:DynamicClassAttribute";

export function behaviourOnClass({ mro }: PyClass): Attribute["onClass"] {
  const owner = findMember(mro, "__get__")?.owner;
  if (!owner?.facts) return "computed";
  if (owner.mro.some(({ ref }) => ref === INSTANCE_ONLY)) return "raises";
  return PLAIN_GETTERS.test(owner.name) ? undefined : "computed";
}

/** Adds what reading a property does. Its statement may be that of its setter or its deleter. */
export function addGetter(
  describer: Describer,
  cls: PyClass,
  binding: Binding,
  attribute: Attribute,
): void {
  const { value, site } = binding;
  const statement = site?.statement?.kind === "def" ? site.statement : null;
  const getter = functionIn(value);
  const isAccessor = statement?.decorators.some(
    (one) => one.kind === "attribute" && (one.name === "setter" || one.name === "deleter"),
  );
  if (isAccessor) {
    const { slips, sets = [] } = attribute.method ?? {};
    const facts = describeMethod(describer, cls, { value }) ?? UNKNOWN_GETTER;
    // The checks still need to know what the setter does.
    attribute.method = { ...facts, slips, sets: [...new Set([...facts.sets, ...sets])] };
  }
  if (value.kind === "wrapper" && value.callee.kind === "literal") attribute.getter = "none";
  const setter =
    value.kind === "wrapper" &&
    value.setter &&
    describeMethod(describer, cls, { value: value.setter });
  if (setter) attribute.setter = setter;
  const home = getter?.scope.owner?.cls;
  const lent = home && home !== cls && home.members.get(attribute.name)?.value;
  const lender = lent && functionIn(lent) === getter && describer.shownId(home);
  if (lender) attribute.getter = { of: lender };
  const written = getter?.node ?? (isAccessor ? null : statement);
  const raises = written && raisesOf(written);
  if (raises && attribute.method) attribute.method = { ...attribute.method, raises };
}
