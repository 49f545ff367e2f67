import { describeClasses } from "../describe/classes";
import { classDiagnostics, syntaxDiagnostics } from "../describe/diagnostics";
import type { PyClass } from "../evaluator/heap/values";
import type { Analysis } from "../model/analysis";
import { NO_PAUSE } from "../model/pause";
import type { ParsedFile } from "../syntax/tree";
import type { Finished } from "./analyze";
import { classesToShow, withMentioned } from "./survey";

export type Redone = Pick<Analysis, "classes" | "diagnostics">;

/**
 * Runs edited files again among the modules of a finished analysis, as `importlib.reload` would.
 * Gives their classes and any others that are new. Null if one builds on an old class of theirs.
 */
export async function rerun(
  { vm, ids }: Finished,
  edited: ReadonlyMap<string, ParsedFile>,
): Promise<Redone | null> {
  vm.classes.made.length = 0;
  vm.factories.length = 0;
  const modules = [...edited].map(([path, parsed]) => vm.modules.reload(path, parsed));
  const sources = new Set(modules.map(({ source }) => source));
  const isEdited = ({ creation }: PyClass): boolean =>
    creation?.scope.source.inProject === true && edited.has(creation.scope.source.path);
  const isFresh = (cls: PyClass): boolean =>
    isEdited(cls) && sources.has(cls.creation?.scope.source ?? null);

  const fresh = [...classesToShow(vm, modules)].filter(isFresh);
  const shown = withMentioned(vm, fresh);
  if ([...shown].some((cls) => isEdited(cls) && !isFresh(cls))) return null;

  const known = new Map([...ids].filter(([cls]) => !isEdited(cls)));
  const { classes, idOf } = await describeClasses(vm, shown, NO_PAUSE, known);
  const diagnostics = [
    ...[...edited].flatMap(([path, parsed]) => syntaxDiagnostics(path, parsed, vm.python)),
    ...fresh.flatMap((cls) => classDiagnostics(cls, idOf)),
  ];
  return { classes, diagnostics };
}
