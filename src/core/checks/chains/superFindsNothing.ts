import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { isSpecial } from "../../model/names";
import { withHeirs } from "../../queries/bases/heirs";
import { callTarget } from "../../queries/calls/targets";
import { placeIn } from "../../queries/find/focus";
import { findDefinition, lineage, type Definition } from "../../queries/lookup/owners";
import { isSettled, isSure } from "../proof/settled";
import { isMadeForOneTest, isTestClass, TEST_FILE } from "../testClasses";
import { label, type ChainContext } from "./context";
import { isReadOutside } from "./outsideUses";
import { callsOnSelf } from "./running";

/** A mixin's method that works in other classes, and that this class has no use for. */
function liesIdle(
  context: ChainContext,
  info: ClassInfo,
  { owner, attribute }: Definition,
): boolean {
  const { classes } = context;
  const { name } = attribute;
  const calls = (user: ClassInfo): boolean =>
    lineage(classes, user).some(({ attributes }) =>
      attributes.some((one) => callsOnSelf(one, name)),
    );
  if (owner === info || isSpecial(name) || calls(info) || isReadOutside(context, info, name))
    return false;
  const served = [...withHeirs(classes, owner)].filter(
    ({ mro }) =>
      mro?.includes(owner.id) &&
      findDefinition(classes, mro.slice(mro.indexOf(owner.id) + 1), name),
  );
  const made = context.instantiationsOf(info);
  // A test may make a mixin by itself, to try one of its other methods.
  const isOnlyTested = made.length > 0 && made.every(({ place }) => TEST_FILE.test(place.file));
  if (isTestClass(info) || isMadeForOneTest(info) || isOnlyTested) return served.length > 0;
  // Where it works, it is a hook that the other bases call. A method that only outsiders call is not.
  return made.length === 0 && served.some(calls);
}

export function superFindsNothing(context: ChainContext, info: ClassInfo): Diagnostic[] {
  if (!context.isUsedAsItStands(info)) return [];
  const warnings: Diagnostic[] = [];
  for (const name of context.chainedNames(info)) {
    for (const entry of context.chain(info, name).entries) {
      for (const call of entry.attribute.method?.calls ?? []) {
        if (call.via !== "super" || call.guarded || !call.span) continue;
        if (!call.args && isSpecial(call.name)) continue;
        const { found, doubt } = callTarget(context.classes, info, entry.owner, call);
        const place = !found && !doubt && placeIn(entry.owner, call.span);
        if (!place || !isSure(entry) || !isSettled(context.classes, info, name)) continue;
        const isIdle = liesIdle(context, info, entry);
        warnings.push({
          code: "super-finds-nothing",
          severity: isIdle ? "info" : "warning",
          message: `In ${info.label}, ${label(entry)} ${isIdle ? "would raise" : "raises"} AttributeError: no class after ${entry.owner.label} defines ${call.name}.`,
          classId: info.id,
          attribute: entry.attribute.name,
          related: [{ id: entry.owner.id, label: "calls super()" }],
          ...place,
        });
      }
    }
  }
  return warnings.flatMap((one) => context.whenUsed(info, one, "AttributeError"));
}
