import type { ModuleRecord } from "../evaluator/importing/evaluation";
import type { Diagnostic } from "../model/diagnostics";
import { placeOf } from "../syntax/sourceText";

/** An import cycle that fails whichever of its modules is imported first. */
export function circularImport({
  module: { source },
  blockedRead,
  isAlwaysBlocked,
}: ModuleRecord): Diagnostic[] {
  if (!source || !blockedRead || !isAlwaysBlocked) return [];
  const { statement, module, name } = blockedRead;
  const range = statement.kind === "class" ? statement.nameRange : statement;
  return [
    {
      code: "circular-import",
      severity: "error",
      message: `${module}.${name} is not defined yet here: ${module} is still being imported, and this import cycle fails from every way in.`,
      ...placeOf(source, range),
    },
  ];
}
