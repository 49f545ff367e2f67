import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { isPlaceholderInit, type CallChain } from "../../queries/calls/chain";
import { callTarget } from "../../queries/calls/targets";
import { initHooks } from "../../queries/lookup/initHooks";
import {
  findDefinition,
  lineage,
  ownAttribute,
  type Definition,
} from "../../queries/lookup/owners";
import { hasPlainAccess, isChainSettled, isSettled, isSure } from "../proof/settled";
import { label, placeOfMethod, type ChainContext } from "./context";
import { isReadOutside, mayBeSetOutside } from "./outsideUses";
import { methodsInForce, notSet, setBy, withHelpers } from "./running";

const INIT = "__init__";

/** A method in force that reads one of the names without setting it. */
function readerOf(
  context: ChainContext,
  info: ClassInfo,
  names: readonly string[],
): Definition | undefined {
  for (const owner of lineage(context.classes, info)) {
    for (const attribute of owner.attributes) {
      const { reads = [] } = attribute.method ?? {};
      if (attribute.name === INIT || !reads.some((name) => names.includes(name))) continue;
      if (findDefinition(context.classes, info.mro ?? [], attribute.name)?.owner === owner)
        return { owner, attribute };
    }
  }
  return undefined;
}

/** What a library's methods read is not recorded, so each one that a call can enter may. */
function mayReadUnseen(context: ChainContext, info: ClassInfo, library: ClassInfo): boolean {
  return (
    !library.source &&
    library.attributes.some(
      ({ name, kind }) =>
        name !== INIT &&
        (kind === "method" || kind === "property") &&
        (findDefinition(context.classes, info.mro ?? [], name)?.owner === library ||
          context.chain(info, name).entries.some(({ owner }) => owner === library)),
    )
  );
}

/** Another method runs it, as once a connection is made. */
function isCalledLater(context: ChainContext, info: ClassInfo, skipped: Definition): boolean {
  return methodsInForce(context, info).some(
    ({ owner, attribute }) =>
      attribute.name !== INIT &&
      attribute.method?.calls.some(
        (call) =>
          call.name === INIT &&
          callTarget(context.classes, info, owner, call).found?.owner === skipped.owner,
      ),
  );
}

/** A skipped `__init__` that calls `super()`, beside the one that stops the chain, is a skipped mixin. */
function isSkippedMixin(
  info: ClassInfo,
  chain: CallChain,
  { owner, attribute }: Definition,
): boolean {
  const rank = (other: ClassInfo): number => info.mro?.indexOf(other.id) ?? -1;
  const last = chain.entries.findLast((entry) => rank(entry.owner) < rank(owner));
  const cooperates = attribute.method?.calls.some(
    ({ via, name }) => via === "super" && name === INIT,
  );
  return Boolean(cooperates) && !last?.owner.mro?.includes(owner.id);
}

/** A library's `__getattr__` does not make up for the `__init__` of the same library class. */
function mayFallBack(
  { classes }: ChainContext,
  info: ClassInfo,
  skipped: readonly Definition[],
): boolean {
  if (hasPlainAccess(classes, info, "__getattr__")) return false;
  const holder = findDefinition(classes, info.mro ?? [], "__getattr__")?.owner;
  const isSkippedToo = holder?.pack !== undefined && skipped.some(({ owner }) => owner === holder);
  return !isSkippedToo || !isSettled(classes, info, "__getattr__");
}

/** A compiled base sets nothing that shows, but its methods raise until its `__init__` has run. */
function neverConstructed(context: ChainContext, info: ClassInfo, chain: CallChain): Diagnostic[] {
  const isRequired = ({ attribute }: Definition): boolean => Boolean(attribute.method?.isRequired);
  if (chain.entries.some(isRequired)) return [];
  const [skipped] = context.newlySkipped(info, INIT, chain.skipped.filter(isRequired));
  const [first] = chain.entries;
  const place = skipped && placeOfMethod(info, INIT);
  if (!place || !first) return [];
  const mayRun =
    isCalledLater(context, info, skipped) ||
    withHelpers(context, info, chain.entries).some((one) => one.attribute.method?.sharesSelf);
  return [
    {
      code: "init-not-called",
      severity: mayRun ? "info" : "warning",
      message: `In ${info.label}, ${label(first)} never reaches ${label(skipped)}, so the methods of ${skipped.owner.label} raise an exception.`,
      classId: info.id,
      attribute: INIT,
      related: [{ id: skipped.owner.id, label: "never runs" }],
      ...place,
    },
  ];
}

export function initNotCalled(context: ChainContext, info: ClassInfo): Diagnostic[] {
  const own = ownAttribute(info, INIT);
  if ((!own && info.bases.length < 2) || own?.method?.alwaysRaises) return [];
  const chain = context.chain(info, INIT);
  if (!isChainSettled(chain)) return [];
  // The hooks of a generated `__init__` are the place to call a parent's.
  const hooks = chain.entries.flatMap((entry) => initHooks(context.classes, info, entry));
  if (hooks.some(({ attribute }) => attribute.method?.calls.some(({ name }) => name === INIT)))
    return [];
  const unconstructed = neverConstructed(context, info, chain);
  if (unconstructed.length > 0) return unconstructed;
  const setters = chain.skipped.filter(({ attribute }) => attribute.method?.sets.length);
  const suspects = context.newlySkipped(info, INIT, setters);
  const order = info.mro ?? [];
  const place = suspects.length > 0 && placeOfMethod(info, INIT);
  if (!place || mayFallBack(context, info, suspects)) return [];

  const creation = context.chain(info, "__new__").entries;
  const running = withHelpers(context, info, [...chain.entries, ...hooks, ...creation]);
  const set = setBy(running);
  const fields = lineage(context.classes, info).flatMap(({ attributes }) =>
    attributes.filter(({ kind }) => kind === "field"),
  );
  for (const { name } of fields) set.add(name);
  const isProvided = (name: string): boolean => {
    const found = findDefinition(context.classes, order, name);
    return (
      set.has(name) ||
      (found !== null && found.attribute.kind !== "slot") ||
      !isSettled(context.classes, info, name)
    );
  };

  for (const skipped of suspects) {
    const wanted = skipped.attribute.method?.sets ?? [];
    const missing = wanted.filter((name) => !isProvided(name));
    if (missing.length === 0 || isSkippedMixin(info, chain, skipped)) continue;

    const reader = readerOf(context, info, missing);
    const isSetLater = (name: string): boolean =>
      ownAttribute(info, name) !== undefined || mayBeSetOutside(context, info, name);
    const mayBeSet =
      isCalledLater(context, info, skipped) ||
      running.some((one) => one.attribute.method?.sharesSelf || !isSure(one)) ||
      missing.every(isSetLater);
    // Setting some of the parent's attributes by hand shows that its `__init__` is replaced on purpose.
    const isReplaced = wanted.some((name) => set.has(name));
    const isHarmful =
      !mayBeSet &&
      (reader !== undefined ||
        (!isReplaced &&
          (mayReadUnseen(context, info, skipped.owner) ||
            missing.some((name) => isReadOutside(context, info, name)))));
    const [first] = chain.entries;
    const gap = own
      ? `${info.label}.__init__ never reaches ${label(skipped)}`
      : `In ${info.label}, ${first && label(first)} never reaches ${label(skipped)}`;
    const protocol = chain.entries.find((entry) => entry.caller && isPlaceholderInit(entry))?.owner;
    const why = protocol
      ? ` The protocol ${protocol.label} comes first, and its placeholder __init__ calls no other.`
      : "";
    return [
      {
        code: "init-not-called",
        severity: isHarmful ? "warning" : "info",
        message: `${gap}, so ${notSet(missing)}${reader ? ` when ${label(reader)} runs` : ""}.${why}`,
        classId: info.id,
        attribute: INIT,
        cause: `init-not-called ${first?.owner.id} ${skipped.owner.id}`,
        related: [{ id: skipped.owner.id, label: "never runs" }],
        ...place,
      },
    ];
  }
  return [];
}
