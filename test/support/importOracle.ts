import type { Analysis } from "../../src/core/model/analysis";
import { classOf, isCertain, type ClassId, type ClassInfo } from "../../src/core/model/classes";
import { sourceClasses } from "./analyze";
import { METHOD_KINDS } from "./oracle";
import { runPython } from "./python";

interface Built {
  /** Classes are given by name, and those of the program with their place: `Cart (shop.py:3)`. */
  mro: string[];
  metaclass: string;
  /** The methods that its statement gave it. */
  methods: string[];
  /** The functions that it comes to hold, from its own module or one that the program imports. */
  patches: string[];
}

/** What a class statement does in a fresh interpreter that imports only the statement's module. */
export type ImportOutcome = { file: string; line: number } & (Built | { error: string });

export interface Verdicts {
  /** The places, as `file:line`, of the certain answers that CPython confirms. */
  exact: string[];
  /** The places of the answers with a doubt. */
  hedged: string[];
  /** A sentence for each certain answer that CPython contradicts, and for each missing class. */
  wrong: string[];
  /** As `file:line name`, each method given as fact that no imported module adds. */
  unfounded: string[];
}

/** Paths start at the folder that is on `sys.path`. A statement that is not reached is left out. */
export function cpythonImports(files: Record<string, string>): Promise<ImportOutcome[]> {
  return runPython("import import_oracle\nimport_oracle.import_each(files)", { files });
}

export function judge(analysis: Analysis, truths: readonly ImportOutcome[]): Verdicts {
  const verdicts: Verdicts = { exact: [], hedged: [], wrong: [], unfounded: [] };
  const classes = sourceClasses(analysis);
  for (const truth of truths) {
    const place = `${truth.file}:${truth.line}`;
    const info = classes.find((candidate) => placeOf(candidate) === place);
    if (info && "mro" in truth) verdicts.unfounded.push(...unfoundedMethods(info, truth));
    if (info && !info.error && !isCertain(info)) {
      verdicts.hedged.push(place);
      continue;
    }
    const fault = info ? faultOf(analysis, info, truth) : "the analysis has no class here";
    if (fault) verdicts.wrong.push(`${place}: ${fault}`);
    else verdicts.exact.push(place);
  }
  return verdicts;
}

function faultOf({ classes }: Analysis, info: ClassInfo, truth: ImportOutcome): string | null {
  const nameOf = (id: ClassId): string => {
    const ancestor = classOf(classes, id);
    return ancestor.source ? `${ancestor.name} (${placeOf(ancestor)})` : ancestor.name;
  };
  const predicted =
    info.error?.message ?? worded((info.mro ?? []).map(nameOf), nameOf(info.metaclass));
  const actual = "error" in truth ? truth.error : worded(truth.mro, truth.metaclass);
  if (predicted !== actual) return `CPython gives "${actual}", not "${predicted}"`;
  if ("error" in truth) return null;
  const missing = truth.methods.find(
    (method) => !info.attributes.some(({ name }) => name === method),
  );
  return missing ? `the method ${missing} is missing` : null;
}

function worded(mro: string[], metaclass: string): string {
  return `${mro.join(", ")} of ${metaclass}`;
}

function placeOf({ source }: ClassInfo): string {
  return `${source?.file}:${source?.nameSpan.line}`;
}

function unfoundedMethods(info: ClassInfo, { methods, patches }: Built): string[] {
  return info.attributes
    .filter(
      ({ kind, uncertain, generatedBy }) => METHOD_KINDS.has(kind) && !uncertain && !generatedBy,
    )
    .filter(({ name }) => !methods.includes(name) && !patches.includes(name))
    .map(({ name }) => `${placeOf(info)} ${name}`);
}
