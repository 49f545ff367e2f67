import type { Reason } from "../model/doubts/reasons";
import { noteGrowth } from "../model/memory";
import type { PythonVersion } from "../model/source";
import type { Expression, FunctionNode, Statement } from "../syntax/tree";
import type { Plugins } from "./extension/registry";
import type { Paths } from "./heap/paths";
import type {
  Arguments,
  Assumption,
  Instance,
  PyClass,
  PyError,
  PyFunction,
  PyModule,
  Scope,
  Value,
} from "./heap/values";

export type Flow = "normal" | "return" | "break" | "continue" | "raise";

/** An exception that is sure to be raised. */
export interface Raised {
  /** The names of its class and of that class's ancestors. Empty if they are unknown. */
  types: string[];
  /** Null unless its message is known. */
  error: PyError | null;
}

/** Why importing a module raises, which matters to whoever imports it under `try`. */
export interface ImportFailure {
  raised: Raised;
  isSure: boolean;
  /** It needs a name that an import cycle has yet to define, so another way in may work. */
  isBlocked: boolean;
}

export type AfterStatement = (node: Statement, raised: Raised | null) => void;

/** A class whose metaclass, `__init_subclass__` or decorator is being followed. */
export interface Hook {
  cls: PyClass;
  by: string;
  isDecorator?: boolean;
  /** While a metaclass runs: takes its call of `type.__new__`, if that is for this class. */
  requests?: (metaclass: PyClass, args: Arguments) => boolean;
}

export interface ClassRegistry {
  readonly object: PyClass;
  readonly type: PyClass;
  /** Adds to the classes of the current evaluation, and throws if all are past a limit. */
  add(cls: PyClass): void;
  /** A recorded class, by `module:key`. */
  recorded(ref: string): PyClass;
  /** Stands in for a base that could not be resolved. */
  placeholder(name: string): PyClass;
  classicMetaclass(): PyClass;
}

export interface ModuleRegistry {
  readonly builtins: PyModule;
  /** Whether there is one file and no folder, so that imports may simply have been left out. */
  readonly isSnippet: boolean;
  exists(name: string, from: Scope): boolean;
  /** Whether the module is recorded, and as part of what. */
  whyNotFound(module: string, from: Scope): Reason;
  shelfOf(dotted: string): "standard" | "pack" | null;
  /** Whether importing it can wait until one of its names is read. */
  canWait(name: string, from: Scope): boolean;
  /** Whether importing it, on a path that may never be taken, could fake an import cycle. */
  mayFakeCycle(name: string, from: Scope): boolean;
  load(name: string, from: Scope): Value;
  /** The module's attribute or submodule. */
  member(module: PyModule, name: string): Value | undefined;
  /** What a name that is used without an import most likely means. */
  assume(name: string, from: Scope): { value: Value; assumption: Assumption } | null;
  /** The modules of a package that have been imported, as far as the current evaluation sees. */
  importedChildren(module: PyModule): string[];

  /** Notes that a module is read in a way that also works while it is half imported. */
  noteProbe(module: PyModule): void;
}

/**
 * The abstract evaluator. Its parts call each other through this interface, as Python's
 * expressions, statements, calls and classes are all defined in terms of each other.
 */
export interface Machine {
  readonly python: PythonVersion;
  readonly paths: Paths;
  readonly classes: ClassRegistry;
  readonly modules: ModuleRegistry;
  readonly plugins: Plugins;
  /** What the work that is under way has made, and the top-level statement that it is at. */
  readonly evaluation: {
    classes: PyClass[];
    factories: PyFunction[];
    statement: Statement | null;
    failure: ImportFailure | null;
  };
  state: RunState;
  evaluate(node: Expression, scope: Scope): Value;
  /** `after` is told of each statement, and of what it is sure to raise. */
  run(body: readonly Statement[], scope: Scope, after?: AfterStatement): Flow;
  call(callee: Value, args: Arguments): Value;
  attribute(object: Value, name: string): Value;
}

/** What an import sets aside while it runs another module. */
export interface RunState {
  callDepth: number;
  /** The functions under way that work on an unknown value. */
  blindCalls: FunctionNode[];
  /** The steps left to the outermost call or loop. */
  fuel: number;
  /** The first epoch of the outermost call. Containers older than it may have changed unseen. */
  callEpoch: number;
  tryDepth: number;
  raised: Raised | null;
  /** Counts the steps that might have raised, for all that is known. */
  risks: number;
  /** Counts the imports that might have raised. */
  importRisks: number;
  /** A function may have returned already, so what it does now may not happen. */
  tentative: boolean;
  hook: Hook | null;
  /** The outermost call was given a class, so it is worth more steps. */
  shapesClass: boolean;
  /** An outermost call has its steps. */
  isInCall: boolean;
  /** Grows each time that a guessed import is relied on. */
  assumptions: Assumption[];
  /** Whether the project's instances are followed, to be shown as objects. */
  followsObjects: boolean;
  hasObjects: boolean;
  /** The objects whose `__del__` has yet to run. */
  mortals: Instance[];
  /** Called before a statement changes a class that is already made. */
  beforePatch?: (cls: PyClass) => void;
}

export function freshState(): RunState {
  return {
    callDepth: 0,
    blindCalls: [],
    fuel: Infinity,
    callEpoch: 0,
    tryDepth: 0,
    raised: null,
    risks: 0,
    importRisks: 0,
    tentative: false,
    hook: null,
    shapesClass: false,
    isInCall: false,
    assumptions: [],
    followsObjects: false,
    hasObjects: false,
    mortals: [],
  };
}

export const STEP_BUDGET = 4000;
/** The steps past the budget in which calls are still entered, though loops run only once. */
const GRACE = 4000;

export function spendStep({ state }: Machine): void {
  noteGrowth(1);
  state.fuel--;
}

export function isBudgetSpent({ state }: Machine): boolean {
  return state.fuel < 0;
}

export function isGraceSpent({ state }: Machine): boolean {
  return state.fuel < (state.hook || state.shapesClass ? -GRACE : 0);
}

/** Work that has spent its steps still comes to its end, with less detail. The outermost budget counts. */
export function withBudget<Result>(
  { state }: Machine,
  work: () => Result,
  steps = STEP_BUDGET,
): Result {
  if (state.fuel !== Infinity) return work();
  state.fuel = steps;
  try {
    return work();
  } finally {
    state.fuel = Infinity;
  }
}

const BUILT_IN_PARENTS: Record<string, string[]> = {
  ModuleNotFoundError: ["ImportError"],
  KeyError: ["LookupError"],
  IndexError: ["LookupError"],
  ZeroDivisionError: ["ArithmeticError"],
};

export function builtinException(type: string, message?: string): Raised {
  const types = [type, ...(BUILT_IN_PARENTS[type] ?? []), "Exception", "BaseException"];
  return { types, error: message === undefined ? null : { type, message } };
}

/** Notes that the current statement raises a built-in exception. */
export function raiseBuiltin({ state }: Machine, type: string, message?: string): void {
  state.raised ??= builtinException(type, message);
}

/** Whether what is followed now is shown as objects, which the work of making a class is not. */
export function showsObjects({ hasObjects, hook }: Machine["state"]): boolean {
  return hasObjects && !hook;
}

/** For an exception that stops a statement about objects. No class statement fails on its account. */
export function raiseInObjects(vm: Machine, type: string, message?: string): Value {
  if (showsObjects(vm.state)) raiseBuiltin(vm, type, message);
  return { kind: "unknown" };
}

export function raiseError(vm: Machine, { type, message }: PyError): void {
  raiseBuiltin(vm, type, message);
}

/** Runs work that Python may skip, so that nothing that it writes or raises is sure. */
export function perhaps<Result>({ state, paths }: Machine, work: () => Result): Result {
  const { raised, tentative } = state;
  const { result, changes } = paths.attempt(work);
  paths.join([changes, new Map()]);
  if (state.raised !== raised) state.risks++;
  [state.raised, state.tentative] = [raised, tentative];
  return result;
}

/** For a step on an object that may have raised, so that the rest of the statement may not happen. */
export function mayRaise({ state }: Machine): void {
  state.risks++;
  state.tentative ||= showsObjects(state);
}
