import type { Analysis } from "../model/analysis";
import type { Diagnostic } from "../model/diagnostics";
import { describeMethodDoubt } from "../model/doubts/methods";
import { placeIn } from "../queries/find/focus";
import type { Definition } from "../queries/lookup/owners";
import { label } from "./chains/context";
import { notedIfExpected } from "./proof/expectedFailures";
import type { Sources } from "./sourceLines";

function slipsIn(sources: Sources, definition: Definition): Diagnostic[] {
  const { owner, attribute } = definition;
  return (attribute.method?.slips ?? []).flatMap(({ span, cause }) => {
    const place = placeIn(owner, span);
    if (!place) return [];
    const isAboutSelf = cause.kind === "no-self-parameter" || cause.kind === "self-not-passed";
    const finding: Diagnostic = {
      code: isAboutSelf ? "arguments-mismatch" : "super-miswritten",
      severity: "warning",
      message: `${label(definition)} ${describeMethodDoubt(cause)}.`,
      classId: owner.id,
      attribute: attribute.name,
      ...place,
    };
    return notedIfExpected(sources, finding, isAboutSelf ? "TypeError" : "AttributeError");
  });
}

/** Slips of the pen in a method's call of its parents, which its own text shows. */
export function slips({ classes }: Analysis, sources: Sources): Diagnostic[] {
  return [...classes.values()].flatMap((owner) =>
    owner.attributes
      .filter(({ method }) => method?.slips)
      .flatMap((attribute) => slipsIn(sources, { owner, attribute })),
  );
}
