import type { Catalog } from "../describe/catalog";
import { syntaxDiagnostics } from "../describe/diagnostics";
import { isInProject } from "../evaluator/heap/hierarchy";
import type { PyClass } from "../evaluator/heap/values";
import { NO_CLASSES, type Analysis } from "../model/analysis";
import { between, NO_PAUSE, type Pause } from "../model/pause";
import type { Lines } from "../model/source";
import { spanOf } from "../syntax/walk";
import { checked, withCalled } from "./assemble";
import type { Program } from "./program";

export async function wholeAnalysis(program: Program, pause: Pause): Promise<Analysis> {
  const catalog = await program.everything(between(pause, 0, 0.45));
  const extent = { catalog, classes: new Set(catalog.ids.keys()), modules: catalog.modules };
  return checked(program, extent, between(pause, 0.45, 1));
}

export async function allOrders(program: Program, pause: Pause): Promise<Analysis> {
  const catalog = await program.everything(between(pause, 0, 0.9));
  const all = new Set(catalog.ids.keys());
  const classes = await program.descriptions.describe(
    catalog,
    all,
    "orders",
    between(pause, 0.9, 1),
  );
  return { ...NO_CLASSES, classes };
}

/** Runs no checks, and reports the syntax errors only of files that are plainly broken. */
export async function allClasses(program: Program, pause: Pause): Promise<Analysis> {
  const catalog = await program.everything(between(pause, 0, 0.6));
  const all = new Set(catalog.ids.keys());
  const classes = await program.descriptions.describe(
    catalog,
    all,
    "attributes",
    between(pause, 0.6, 1),
  );
  const diagnostics = program.files.all.flatMap(({ path, parsed }) =>
    parsed.isPlainlyBroken ? syntaxDiagnostics(path, parsed, program.vm.python) : [],
  );
  return { ...NO_CLASSES, classes, diagnostics };
}

export function madeIn({ ids }: Catalog, path: string): PyClass[] {
  return [...ids.keys()].filter(
    (cls) => isInProject(cls) && cls.creation?.scope.source.path === path,
  );
}

/** Unlike the others, this answer knows nothing of the files that `path` does not import. */
export async function sketchOfLines(
  program: Program,
  path: string,
  { first, last }: Lines,
): Promise<Analysis> {
  const catalog = await program.alone(path);
  const isOnLines = ({ creation }: PyClass): boolean => {
    const span = creation && spanOf(creation.scope.source.parsed, creation.range);
    return Boolean(span && span.line <= last && span.endLine >= first);
  };
  const classes = await withCalled(program, catalog, madeIn(catalog, path).filter(isOnLines));
  const described = await program.descriptions.describe(catalog, classes, "attributes", NO_PAUSE);
  return { ...NO_CLASSES, classes: described };
}
