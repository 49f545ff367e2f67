import { groupedBy } from "../../model/append";
import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { isSpecial } from "../../model/names";
import { placeIn } from "../../queries/find/focus";
import { findDefinition, type Definition } from "../../queries/lookup/owners";
import { isSettled } from "../proof/settled";
import { isMixin, label, type ChainContext } from "./context";

/** The user's mixin is listed after a library's class, which defines the very same name. */
export function isLateMixin(
  info: ClassInfo,
  { owner, attribute }: Definition,
  winner: Definition | null | undefined,
): boolean {
  return (
    winner?.owner.origin === "library" &&
    winner.owner.module !== "builtins" &&
    owner.source !== undefined &&
    isMixin(owner) &&
    info.bases.includes(owner.id) &&
    !isSpecial(attribute.name) &&
    !attribute.abstract &&
    !attribute.method?.alwaysRaises
  );
}

export function lateDefinitions(context: ChainContext, info: ClassInfo): Definition[] {
  return context
    .basesOf(info)
    .filter(isMixin)
    .flatMap((owner) =>
      owner.attributes
        .filter(({ stored }) => stored && owner.source)
        .map((attribute) => ({ owner, attribute }))
        .filter((own) =>
          isLateMixin(
            info,
            own,
            findDefinition(context.classes, info.mro ?? [], own.attribute.name),
          ),
        ),
    );
}

function unusedValue(
  context: ChainContext,
  info: ClassInfo,
  late: readonly Definition[],
): Diagnostic[] {
  const unused = late.find(
    ({ attribute }) =>
      attribute.kind === "variable" &&
      attribute.value !== "None" &&
      isSettled(context.classes, info, attribute.name),
  );
  const winner = unused && findDefinition(context.classes, info.mro ?? [], unused.attribute.name);
  const place = placeIn(info);
  if (!unused || !winner || !place || winner.attribute.value === unused.attribute.value) return [];
  return [
    {
      code: "mixin-skipped",
      severity: "warning",
      message: `In ${info.label}, ${label(unused)} is never used: ${label(winner)} comes first.`,
      classId: info.id,
      attribute: unused.attribute.name,
      cause: `mixin-skipped ${unused.owner.id} ${unused.attribute.name} ${winner.owner.id}`,
      related: [
        { id: winner.owner.id, label: "stops here" },
        { id: unused.owner.id, label: "never used" },
      ],
      ...place,
    },
  ];
}

/** For each late mixin, a class variable that is lost. Those have no chain. */
export function unusedValues(
  context: ChainContext,
  info: ClassInfo,
  late: readonly Definition[],
): Diagnostic[] {
  return [...groupedBy(late, ({ owner }) => owner).values()].flatMap((own) =>
    unusedValue(context, info, own),
  );
}
