import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { lineage, ownAttribute } from "../../queries/lookup/owners";
import { hasPlainAccess, isChainSettled, isSettled } from "../proof/settled";
import { label, placeOfMethod, type ChainContext } from "./context";
import { isReadOutside } from "./outsideUses";
import { methodsInForce, notSet, setBy, withHelpers } from "./running";

/** Methods that a framework calls to prepare an object, as it calls `__init__`. */
const SET_UPS = [
  ..."setUp asyncSetUp setUpClass setUpTestData setup setup_method setup_class".split(" "),
  "__post_init__",
];

/** What a test runner calls once the object is prepared. */
const RUN_BY_TESTS = /^(test|runTest$|(async)?tear_?down)/i;

function skippedBy(context: ChainContext, info: ClassInfo, name: string): Diagnostic[] {
  const { classes } = context;
  const chain = context.chain(info, name);
  const setters = chain.skipped.filter(({ attribute }) => attribute.method?.sets.length);
  const [first] = chain.entries;
  if (!first || setters.length === 0 || first.attribute.method?.alwaysRaises) return [];
  if (!isChainSettled(chain) || !hasPlainAccess(classes, info, "__getattr__", "__getattribute__"))
    return [];

  const methods = methodsInForce(context, info);
  const entered = methods.flatMap(({ attribute }) => context.chain(info, attribute.name).entries);
  const set = setBy(withHelpers(context, info, entered));
  const prepared = withHelpers(context, info, chain.entries);
  if (prepared.some(({ attribute }) => attribute.method?.sharesSelf)) return [];
  const called = methods.filter(
    ({ owner, attribute }) =>
      name === "__post_init__" ||
      owner === info ||
      RUN_BY_TESTS.test(attribute.name) ||
      isReadOutside(context, info, attribute.name),
  );
  const running = withHelpers(context, info, [...called, ...chain.entries]);
  const isMissing = (attribute: string): boolean =>
    !set.has(attribute) &&
    lineage(classes, info).every((owner) => {
      const own = ownAttribute(owner, attribute);
      // What a library's class methods set is not recorded. One that has `client_class` makes `client`.
      if (!owner.source && ownAttribute(owner, `${attribute}_class`)) return false;
      return own?.kind !== "field" && (!own?.stored || own.kind === "slot");
    }) &&
    isSettled(classes, info, attribute);

  return setters.flatMap((skipped) => {
    const missing = skipped.attribute.method?.sets.filter(isMissing) ?? [];
    const reader = running.find(({ attribute }) =>
      attribute.method?.reads?.some((read) => missing.includes(read)),
    );
    const place = first.owner.source
      ? placeOfMethod(first.owner.mro?.includes(skipped.owner.id) ? first.owner : info, name)
      : placeOfMethod(info, name);
    if (!reader || !place) return [];
    const read = missing.filter((one) => reader.attribute.method?.reads?.includes(one));
    const lead = first.owner === info ? "" : `In ${info.label}, `;
    return {
      code: "init-not-called",
      severity: "warning",
      message: `${lead}${label(first)} never reaches ${label(skipped)}, so ${notSet(read)} when ${label(reader)} runs.`,
      classId: info.id,
      attribute: name,
      cause: `init-not-called ${first.owner.id} ${name} ${skipped.owner.id}`,
      related: [{ id: skipped.owner.id, label: "never runs" }],
      ...place,
    };
  });
}

/** A `setUp` or the like that skips its parent's, whose attributes are then read. */
export function setUpSkipped(context: ChainContext, info: ClassInfo): Diagnostic[] {
  if (!context.isConcrete(info)) return [];
  const order = lineage(context.classes, info);
  const names = SET_UPS.filter(
    (name) => order.filter((owner) => ownAttribute(owner, name)).length > 1,
  );
  return names.flatMap((name) => skippedBy(context, info, name));
}
