import type { Analysis } from "../../model/analysis";
import type { Diagnostic } from "../../model/diagnostics";

/** Slips of the pen in a method's call of its parents, which its own text shows. */
export function slips({ classes }: Analysis): Diagnostic[] {
  return [...classes.values()].flatMap(({ id, name: className, source, attributes }) =>
    attributes.flatMap(({ name, writtenName = name, method }) =>
      (method?.slips ?? []).flatMap(({ code, span, what }) =>
        source
          ? {
              code,
              severity: "warning" as const,
              message: `${className}.${writtenName} ${what}.`,
              classId: id,
              attribute: name,
              file: source.file,
              ...span,
            }
          : [],
      ),
    ),
  );
}
