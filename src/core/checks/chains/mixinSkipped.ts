import { groupedBy } from "../../model/append";
import { OBJECT_ID, type ClassInfo } from "../../model/classes";
import type { Diagnostic, Fix } from "../../model/diagnostics";
import { isSpecial } from "../../model/names";
import type { Place } from "../../model/source";
import { withHeirs } from "../../queries/bases/heirs";
import { aftermathOf, reorderFix } from "../../queries/bases/reorder";
import { callChainOn, type CallChain, type ChainEntry } from "../../queries/calls/chain";
import { placeIn } from "../../queries/find/focus";
import { findDefinition, ownAttribute, type Definition } from "../../queries/lookup/owners";
import { isChainSettled } from "../proof/settled";
import { isMadeForOneTest } from "../testClasses";
import { isMixin, label, type ChainContext } from "./context";
import { isLateMixin, lateDefinitions, unusedValues } from "./lateMixins";
import { callsOnSelf } from "./running";

interface Finding {
  skipped: Definition;
  blocker: ChainEntry;
  isHarmful: boolean;
}

function isCooperative(context: ChainContext, definition: Definition): boolean {
  const { owner, attribute } = definition;
  const { name, method, span, generatedBy } = attribute;
  // What a metaclass gives every class is nobody's mixin.
  if (generatedBy || (owner.source && !span && !attribute.patch)) return false;
  if (!method?.calls.some((call) => call.via === "super" && call.name === name)) return false;
  if (owner.source && name !== "__init__") return true;
  if (name === "__init__") return method.sets.length > 0 || !!owner.source;
  // A special name that nothing behind the mixin defines is a hook of its library's own.
  const isLibraryHook = (): boolean =>
    isMixin(owner) && !findDefinition(context.classes, owner.mro?.slice(1) ?? [], name);
  return !isSpecial(name) || isLibraryHook();
}

/** Its `super()` call has nothing to reach in its own order, so it only makes sense in front of another. */
function reliesOnLaterClass(context: ChainContext, { owner, attribute }: Definition): boolean {
  const next = findDefinition(context.classes, owner.mro?.slice(1) ?? [], attribute.name);
  return !next || next.owner.id === OBJECT_ID;
}

/** The last definition to run before the skipped one's turn. */
function blockerOf(info: ClassInfo, chain: CallChain, skipped: Definition): ChainEntry | undefined {
  const rank = ({ owner }: Definition): number => info.mro?.indexOf(owner.id) ?? -1;
  const turn = rank(skipped);
  const earlier = chain.entries.filter((entry) => rank(entry) < turn);
  return earlier.toSorted((a, b) => rank(a) - rank(b)).at(-1);
}

/** An `__init__` that sets all that the skipped one would replaces it on purpose. */
function isStoodInFor({ attribute }: Definition, blocker: Definition): boolean {
  const [wanted = [], set = []] = [attribute.method?.sets, blocker.attribute.method?.sets];
  const isAllSet = wanted.length > 0 && wanted.every((name) => set.includes(name));
  return attribute.name === "__init__" && isMixin(blocker.owner) && isAllSet;
}

/** An `__init__` that only fills in what is missing, where the subclasses define all of that themselves. */
function isMadeUpFor(context: ChainContext, info: ClassInfo, { attribute }: Definition): boolean {
  const { sets = [], setsSometimes = [] } = attribute.method ?? {};
  if (attribute.name !== "__init__" || sets.length === 0 || setsSometimes.length < sets.length)
    return false;
  const heirs = [...withHeirs(context.classes, info)].filter(({ mro }) => mro?.includes(info.id));
  return sets.every((name) => heirs.some((heir) => ownAttribute(heir, name)));
}

/** A mixin that brings a method for its own use, in front of a finished class, overrides that class's. */
function isOwnHelper(info: ClassInfo, skipped: Definition, { owner }: Definition): boolean {
  return (
    owner.source !== undefined &&
    isMixin(owner) &&
    info.bases.includes(owner.id) &&
    !info.bases.includes(skipped.owner.id) &&
    owner.attributes.some((one) => callsOnSelf(one, skipped.attribute.name))
  );
}

function findIn(context: ChainContext, info: ClassInfo, name: string): Finding[] {
  const chain = context.chain(info, name);
  if (!isChainSettled(chain)) return [];
  const [winner] = chain.entries;
  const suspects = chain.skipped.filter(
    (one) =>
      (isLateMixin(info, one, winner) || isCooperative(context, one)) && !one.attribute.uncertain,
  );
  return context.newlySkipped(info, name, suspects).flatMap((skipped) => {
    const blocker = blockerOf(info, chain, skipped);
    // A class that overrides its own ancestor has chosen to.
    if (!blocker || blocker.owner.mro?.includes(skipped.owner.id)) return [];
    const isWritten = blocker.owner.source !== undefined;
    const isReplacement = isMixin(blocker.owner) && !reliesOnLaterClass(context, skipped);
    const isHarmful =
      isLateMixin(info, skipped, winner) ||
      reliesOnLaterClass(context, skipped) ||
      (Boolean(skipped.owner.source) && !isReplacement && (isWritten || isMixin(skipped.owner))) ||
      name === "__init__";
    const isMeant =
      isStoodInFor(skipped, blocker) ||
      isOwnHelper(info, skipped, blocker) ||
      isMadeUpFor(context, info, skipped) ||
      isMadeForOneTest(info);
    return { skipped, blocker, isHarmful: isHarmful && !isMeant };
  });
}

/** Moves the mixin to the front, if it then runs and all that ran before still does. */
function moveForward(context: ChainContext, info: ClassInfo, { skipped }: Finding): Fix[] {
  const { classes } = context;
  const written = info.source?.writtenBases ?? [];
  const bringing = (id: string): number =>
    written.findIndex(({ ids }) => ids.some((base) => classes.get(base)?.mro?.includes(id)));
  const { name } = skipped.attribute;
  const before = context.chain(info, name).entries.map(({ owner }) => owner.id);
  const from = bringing(skipped.owner.id);
  for (let to = from - 1; to >= 0; to--) {
    const order = [...written.keys()].toSpliced(from, 1).toSpliced(to, 0, from);
    const { orders, broken } = aftermathOf(classes, info, order);
    const mro = broken.length === 0 ? orders.get(info.id) : null;
    const chain = mro && callChainOn(classes, { ...info, mro }, name);
    const after = chain?.entries.map(({ owner }) => owner.id) ?? [];
    if (![skipped.owner.id, ...before].every((id) => after.includes(id))) continue;
    const fix = reorderFix(info, order, context.sources.get(info.source?.file ?? "") ?? "");
    return fix ? [{ ...fix, title: `Put ${written[from]?.text} before ${written[to]?.text}` }] : [];
  }
  return [];
}

function report(
  context: ChainContext,
  info: ClassInfo,
  place: Place,
  finding: Finding,
): Diagnostic {
  const { skipped, blocker, isHarmful } = finding;
  const callsSuper = blocker.attribute.method?.calls.some(
    ({ via, name }) => via === "super" && name === skipped.attribute.name,
  );
  const reason = callsSuper ? "its super() call starts further on" : "does not call super()";
  return {
    code: "mixin-skipped",
    severity: isHarmful ? "warning" : "info",
    message: `In ${info.label}, ${label(skipped)} never runs: ${label(blocker)} comes first and ${reason}.`,
    classId: info.id,
    attribute: skipped.attribute.name,
    cause: `mixin-skipped ${skipped.owner.id} ${skipped.attribute.name} ${blocker.owner.id}`,
    related: [
      { id: blocker.owner.id, label: "stops here" },
      { id: skipped.owner.id, label: "never runs" },
    ],
    fixes: moveForward(context, info, finding),
    ...place,
  };
}

/** One finding for each mixin that is cut off. */
export function mixinSkipped(context: ChainContext, info: ClassInfo): Diagnostic[] {
  const place = placeIn(info);
  if (!place || info.bases.length < 2) return [];
  const late = lateDefinitions(context, info);
  const names = new Set([
    ...context.chainedNames(info),
    ...late.map(({ attribute }) => attribute.name),
  ]);
  const findings = [...names].flatMap((name) => findIn(context, info, name));
  const byMixin = groupedBy(findings, ({ skipped }) => skipped.owner);
  const worst = [...byMixin.values()].flatMap(
    (own) => own.find(({ isHarmful }) => isHarmful) ?? own.slice(0, 1),
  );
  // A dead mixin's own ancestors are dead with it.
  const isBroughtByAnother = ({ skipped: { owner }, isHarmful }: Finding): boolean =>
    !info.bases.includes(owner.id) &&
    worst.some(
      ({ skipped, isHarmful: isWorse }) =>
        skipped.owner !== owner && skipped.owner.mro?.includes(owner.id) && (isWorse || !isHarmful),
    );
  return [
    ...worst
      .filter((one) => !isBroughtByAnother(one))
      .map((one) => report(context, info, place, one)),
    ...unusedValues(
      context,
      info,
      late.filter(({ owner }) => !byMixin.has(owner)),
    ),
  ];
}
