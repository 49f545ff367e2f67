import type { SourceUnit } from "../../syntax/tree";
import type { PyModule, Value } from "../heap/values";
import { builtinException, type ImportFailure, type Machine } from "../machine";
import { ModuleRecord, recordOf } from "./evaluation";
import { consult, textMatches } from "./reliance";

/** Raises under `try`. Elsewhere the module goes on, and whoever imports it is told. */
export function failImport({ state, paths, evaluation }: Machine, failure: ImportFailure): void {
  if (state.tryDepth > 0) {
    if (failure.isSure) state.raised ??= failure.raised;
    else state.importRisks++;
    return;
  }
  const earlier = evaluation.failure;
  if (state.callDepth > 0) return;
  const isTaken = !paths.speculating;
  const isBlocked = Boolean(earlier?.isBlocked) || (failure.isBlocked && isTaken);
  // Python would import a blocked module again, and might then succeed.
  const isSure = failure.isSure && isTaken && !isBlocked;
  evaluation.failure = earlier?.isSure
    ? { ...earlier, isBlocked }
    : { ...failure, isSure, isBlocked };
}

export function failImportWith(vm: Machine, type: string, message?: string): void {
  failImport(vm, { raised: builtinException(type, message), isSure: true, isBlocked: false });
}

const STAR_IMPORT = /\bimport\s*\*/;

/** A star import is taken to bring public names only. */
function mayBind(source: SourceUnit, name: string): boolean {
  if (!name.startsWith("_") && textMatches(source, source, STAR_IMPORT)) return true;
  const hasWord = (text: string): boolean =>
    text.includes(name) && text.split(/\W+/).includes(name);
  return consult(source, source, hasWord, `the word ${name}`) === true;
}

/** A package that never names it may have a compiled module of that name. */
function mayBeCompiled({ source }: PyModule, name: string): boolean {
  return source ? source.path.endsWith("__init__.py") && !mayBind(source, name) : false;
}

/** For a name that a half-imported module does not have yet. */
export function blockImport(vm: Machine, type: string, module: PyModule, name: string): void {
  const { evaluation, state, paths } = vm;
  // A module that has failed by now lacks the name for that reason.
  if (recordOf(module)?.failure?.isSure) return;
  if (
    module.openBecause !== null ||
    module.names.has("__getattr__") ||
    mayBeCompiled(module, name)
  ) {
    state.importRisks++;
    return;
  }
  const isSure = state.tryDepth === 0 && state.callDepth === 0 && !paths.speculating;
  if (
    isSure &&
    evaluation instanceof ModuleRecord &&
    // How the half-imported module was reached is no part of the cycle.
    evaluation.lastUnsure <= (recordOf(module)?.position ?? 0) &&
    evaluation.statement
  ) {
    evaluation.blockedRead ??= { statement: evaluation.statement, module: module.name, name };
  }
  failImport(vm, { raised: builtinException(type), isSure: true, isBlocked: true });
}

/** An import statement raises what its module does. */
export function passOnFailure(vm: Machine, imported: Value): void {
  const record = imported.kind === "module" ? recordOf(imported) : null;
  if (record?.failure && !record.isRunning) failImport(vm, record.failure);
}
