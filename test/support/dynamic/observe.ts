import { runPython } from "../python";
import observer from "./observe.py?raw";

/** Each value's `repr`, or null unless it is plain data. */
export type Texts = Record<string, string | null>;

/** The state after one top-level statement. */
export interface RealState {
  lastLine: number;
  raised: string | null;
  objects: Record<string, { cls: string; own: Texts }>;
  values: Record<string, Texts>;
}

/** For each name, the kinds of result that describe its lookup. */
export type Kinds = Record<string, string[]>;

export interface RealClass {
  mro: string[];
  metaclass: string;
  owners: Record<string, string | null>;
  switchedOff: string[];
  onClass: Kinds;
  /** On an instance with no attributes, and on one that a call without arguments makes. */
  onInstance: Kinds;
  onNew: Kinds | null;
  isInstantiable: boolean;
  parents: string[];
  /** The first line of its own `act`, and those of the definitions that a call of `act` enters. */
  actLine: number | null;
  chain: number[] | null;
}

export interface RealRun {
  /** The program without the statements that raise, but for perhaps the last. */
  source: string;
  states: RealState[];
  classes: Record<string, RealClass>;
  /** For each object at the end. */
  lookups: Record<string, Kinds>;
}

let installed: Promise<unknown> | undefined;

/** Null for a text that is not Python. */
export async function observe(source: string): Promise<RealRun | null> {
  installed ??= runPython('import pathlib\npathlib.Path("observer.py").write_text(observer)', {
    observer,
  }).then(() => runPython("import importlib\nimportlib.invalidate_caches()"));
  await installed;
  return runPython("import observer\nobserver.observe(source)", { source });
}
