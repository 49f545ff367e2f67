import { compareVersions } from "../core/queries/diff/versions";
import { jsonDiff } from "../render/diff/json";
import { inputReader, type Input } from "../sources/disk/input";
import { readSettings, withSettings } from "../sources/disk/settings";
import {
  checkFile,
  checkName,
  checkOptions,
  checkReportOptions,
  checkRevision,
  checkText,
} from "./arguments";
import { inputOfTexts } from "./files/texts";
import { Questions } from "./questions";
import type { Project, ProjectOptions } from "./types";
import { versionAt, versionOf } from "./versions";

export type { JsonCause, JsonChange, JsonDiff } from "../render/diff/format";
export type {
  JsonClass,
  JsonDiagnostic,
  JsonDoubt,
  JsonFlow,
  JsonFlowStep,
  JsonFlat,
  JsonFlatDefinition,
  JsonFlatMember,
  JsonLookup,
  JsonMember,
  JsonMemberDoubt,
  JsonMembers,
  JsonOverride,
  JsonReport,
} from "../render/json/format";
export type { Problem, Project, ProjectOptions, ReportOptions } from "./types";

/** Reads Python code, and never runs it. It is analysed as questions are asked. */
export async function openProject(options: ProjectOptions): Promise<Project> {
  const checked = checkOptions(options);
  const given = {
    python: options.python,
    "search-path": options.searchPath,
    exclude: options.exclude,
    facts: options.facts,
  };
  const reading = withSettings(
    checked,
    await readSettings(checked.paths[0]),
    (key) => given[key] !== undefined,
  );
  const input = await readInput(reading);
  const questions = new Questions(input, reading.python, { isTerse: true });
  const inTurn = queue();
  const ask = <Answer>(question: () => Promise<Answer>): Promise<Answer> =>
    inTurn(async () => copyOf(await question()));
  return {
    get problems() {
      return copyOf(questions.problems);
    },
    class: (name) => ask(() => questions.class(checkName(name, "class"))),
    lookup: (name, attribute) =>
      ask(() => questions.lookup(checkName(name, "class"), checkName(attribute, "attribute"))),
    flow: (name, method) =>
      ask(() => questions.flow(checkName(name, "class"), checkName(method, "attribute"))),
    members: (name) => ask(() => questions.members(checkName(name, "class"))),
    flat: (name) => ask(() => questions.flat(checkName(name, "class"))),
    overrides: (name, attribute) =>
      ask(() => questions.overrides(checkName(name, "class"), checkName(attribute, "attribute"))),
    diagnostics: (file) =>
      ask(() => questions.diagnostics(file === undefined ? undefined : checkFile(file))),
    update: (file, text) =>
      inTurn(() => questions.update(checkFile(file), text === null ? null : checkText(text, file))),
    diff: (earlier) =>
      ask(async () => {
        const revision = checkRevision(earlier, reading);
        const inherited = {
          searchPath: reading.searchFolders,
          exclude: reading.excluded,
          facts: reading.facts,
          python: reading.python,
        };
        const other =
          revision === undefined
            ? { ...checkOptions({ ...inherited, ...earlier }), loaders: reading.loaders }
            : reading;
        const before = await (revision === undefined
          ? versionOf(await readInput(other), other)
          : versionAt(revision, other));
        return jsonDiff(compareVersions(before, await questions.version()));
      }),
    report: async (wanted = {}) => {
      const asked = checkReportOptions(wanted);
      return ask(() => questions.report(asked));
    },
  };
}

async function readInput({ texts, ...reading }: ReturnType<typeof checkOptions>): Promise<Input> {
  return texts ? inputOfTexts(texts, reading) : (await inputReader(reading))();
}

/** Starts each task once the one before it has ended, so that no edit lands inside a question. */
function queue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => {});
    return result;
  };
}

/** Exactly what a reader of the printed JSON gets: no shared arrays, and no undefined fields. */
function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}
