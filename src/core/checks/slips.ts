import type { Analysis } from "../model/analysis";
import type { Diagnostic } from "../model/diagnostics";
import { placeIn } from "../queries/find/focus";
import type { Definition } from "../queries/lookup/owners";
import { label } from "./chains/context";

function slipsIn(definition: Definition): Diagnostic[] {
  const { owner, attribute } = definition;
  return (attribute.method?.slips ?? []).flatMap(({ code, span, what }) => {
    const place = placeIn(owner, span);
    if (!place) return [];
    return {
      code,
      severity: "warning",
      message: `${label(definition)} ${what}.`,
      classId: owner.id,
      attribute: attribute.name,
      ...place,
    };
  });
}

/** Slips of the pen in a method's call of its parents, which its own text shows. */
export function slips({ classes }: Analysis): Diagnostic[] {
  return [...classes.values()].flatMap((owner) =>
    owner.attributes
      .filter(({ method }) => method?.slips)
      .flatMap((attribute) => slipsIn({ owner, attribute })),
  );
}
