import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { isSpecial } from "../../model/names";
import { callTarget } from "../../queries/calls/targets";
import { placeIn } from "../../queries/find/focus";
import { hasHiddenMethods } from "../../queries/lookup/owners";
import { label, type ChainContext } from "./context";

export function superFindsNothing(context: ChainContext, info: ClassInfo): Diagnostic[] {
  if (!context.isUsedAsItStands(info)) return [];
  const isAltered = hasHiddenMethods(context.classes, info);
  const running = isAltered
    ? []
    : [...context.chainedNames(info)].flatMap((name) => context.chain(info, name).entries);
  return running.flatMap((entry) =>
    (entry.attribute.method?.calls ?? []).flatMap((call): Diagnostic[] => {
      const place =
        call.via === "super" && !call.guarded && call.span && placeIn(entry.owner, call.span);
      if (!place || (!call.args && isSpecial(call.name))) return [];
      const { found, doubt } = callTarget(context.classes, info, entry.owner, call);
      if (found || doubt) return [];
      return [
        {
          code: "super-finds-nothing",
          severity: "warning",
          message: `In ${info.name}, ${label(entry)} raises AttributeError: no class after ${entry.owner.name} defines ${call.name}.`,
          classId: info.id,
          attribute: entry.attribute.name,
          related: [{ id: entry.owner.id, label: "calls super()" }],
          ...place,
        },
      ];
    }),
  );
}
