import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { isSpecial } from "../../model/names";
import { callTarget } from "../../queries/calls/targets";
import { placeIn } from "../../queries/find/focus";
import { isSettled, isSure } from "../proof/settled";
import { label, type ChainContext } from "./context";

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
        warnings.push({
          code: "super-finds-nothing",
          severity: "warning",
          message: `In ${info.label}, ${label(entry)} raises AttributeError: no class after ${entry.owner.label} defines ${call.name}.`,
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
