import { NO_CLASSES, type Analysis } from "../core/model/analysis";
import { classOf, type ClassInfo } from "../core/model/classes";
import type { Diagnostic } from "../core/model/diagnostics";
import { InputError } from "../core/model/errors";
import type { ReadProblem } from "../core/model/files";
import { NO_PAUSE, type Pause } from "../core/model/pause";
import type { PythonVersion, SourceFile } from "../core/model/source";
import { Project as CoreProject } from "../core/project/project";
import type { Version } from "../core/queries/diff/versions";
import { narrowTo } from "../core/queries/find/narrow";
import { stepsOf } from "../core/queries/flow/rows";
import { sourceClasses } from "../core/queries/graph/descendants";
import { mayForward } from "../core/queries/lookup/fallback";
import { overridesBelow } from "../core/queries/overrides/below";
import { jsonFlow } from "../render/json/flow";
import type {
  JsonClass,
  JsonDiagnostic,
  JsonFlat,
  JsonFlow,
  JsonLookup,
  JsonMembers,
  JsonOverride,
  JsonReport,
} from "../render/json/format";
import { jsonMembers } from "../render/json/members";
import { jsonOverride } from "../render/json/overrides";
import { jsonClass, jsonDiagnostic, jsonLookup, jsonReport } from "../render/json/report";
import type { Input } from "../sources/disk/input";
import { findAnyClass, findClass, noSuchClass } from "./chooseClass";
import { ProjectFiles } from "./files/projectFiles";
import { withQuotes } from "./files/quotes";
import type { WrittenOut } from "./flat";
import { flowFor, flowsIn } from "./flows";
import { readRecording } from "./recordings";
import type { Project, ReportOptions } from "./types";

/** Runs the engine's work, and may watch it through its pauses. */
export type Supervisor = (work: (pause: Pause) => Promise<Analysis>) => Promise<Analysis>;

/** As much of a project as a question needs. */
export interface Excerpt {
  analysis: Analysis;
  /** The class that was asked for. */
  chosen?: ClassInfo;
}

/** Answers for both the library and the command line. It takes one call at a time. */
export class Questions implements Omit<Project, "diff"> {
  private readonly core: CoreProject;
  private readonly files: ProjectFiles;
  private readonly dependencies: SourceFile[];

  constructor(
    input: Input,
    private readonly python: PythonVersion,
    { isTerse }: { isTerse: boolean },
    private readonly supervise: Supervisor = (work) => work(NO_PAUSE),
  ) {
    if (input.files.length === 0 && input.problems.length > 0) {
      throw new InputError(input.problems.map(({ message }) => message).join(" "));
    }
    this.core = new CoreProject(readRecording, { isTerse });
    this.dependencies = input.dependencies;
    this.files = new ProjectFiles(input, python);
    this.load();
  }

  get problems(): ReadProblem[] {
    return this.files.problems;
  }

  async class(name: string): Promise<JsonClass> {
    return jsonClass((await this.around(name, false)).chosen);
  }

  async lookup(className: string, attribute: string): Promise<JsonLookup> {
    const { analysis, chosen } = await this.withParts(
      await this.around(className, false),
      attribute,
    );
    return this.lookUp(analysis, chosen, attribute);
  }

  async flow(className: string, method: string): Promise<JsonFlow> {
    const { analysis, chosen } = await this.around(className, false);
    return jsonFlow(flowFor(analysis.classes, chosen, method));
  }

  async members(className: string): Promise<JsonMembers> {
    this.core.stopBeingTerse();
    const { analysis, chosen } = await this.around(className, false);
    return jsonMembers(analysis.classes, chosen);
  }

  async flat(className: string): Promise<JsonFlat & { text: string }> {
    const { json, text } = await this.writtenOut(className);
    return { ...json, text };
  }

  async overrides(className: string, attribute: string): Promise<JsonOverride[]> {
    const { analysis, chosen } = await this.withHeirs(className);
    return overridesBelow(analysis.classes, chosen, attribute).overrides.map(jsonOverride);
  }

  /** The whole project, as a subclass may be anywhere. The class may be a library's. */
  async withHeirs(name: string): Promise<Required<Excerpt>> {
    const analysis = await this.whole();
    const chosen = findAnyClass(analysis.classes, name);
    if (!chosen) throw noSuchClass(analysis.classes, name);
    return { analysis, chosen };
  }

  async diagnostics(name?: string): Promise<JsonDiagnostic[]> {
    if (name === undefined) return (await this.whole()).diagnostics.map(jsonDiagnostic);
    const file = this.files.named(name);
    const analysis = await this.supervise((pause) => this.core.diagnosticsOf(file.path, pause));
    return this.files.restate(analysis, [file]).diagnostics.map(jsonDiagnostic);
  }

  /** All diagnostics, with more than the JSON has: their causes, fixes and source. */
  async quotedDiagnostics(): Promise<Diagnostic[]> {
    const analysis = await this.supervise((pause) => this.core.analysis(pause));
    const diagnostics = withQuotes(analysis.diagnostics, (file) => this.files.textOf(file, true));
    return this.files.restate({ ...analysis, diagnostics }).diagnostics;
  }

  async update(name: string, text: string | null): Promise<void> {
    if (text === null) this.files.delete(name);
    else await this.files.write(name, text);
    this.load();
  }

  async report(options: ReportOptions = {}): Promise<JsonReport> {
    const { attribute, flow, members } = options;
    if (members || options.flat) this.core.stopBeingTerse();
    if (options.class && (options.overrides || options.flat))
      return this.reportWithExtras(options.class, options);
    const { analysis, chosen } = await this.excerpt(options, { withDiagnostics: true });
    const { classes } = analysis;
    const lookups = attribute
      ? (chosen ? [chosen] : sourceClasses(classes)).map((info) =>
          this.lookUp(analysis, info, attribute),
        )
      : undefined;
    const found = flow ? flowsIn({ analysis, chosen }, flow) : undefined;
    const flows = found?.map(jsonFlow);
    if (!chosen) return { ...jsonReport(analysis, { members }), lookups, flows };
    const entered = (found ?? []).flatMap(({ root }) =>
      stepsOf(root).flatMap(({ definition }) => definition?.owner ?? []),
    );
    const called = (lookups ?? [])
      .flatMap(({ owner, depthFirstOwner, calls }) => [owner, depthFirstOwner, ...calls])
      .flatMap((id) => (id === null ? [] : classOf(classes, id)));
    return {
      ...jsonReport(narrowTo(analysis, [chosen, ...called, ...entered]), { members }),
      lookups,
      flows,
    };
  }

  /** What a comparison needs. */
  async version(): Promise<Version> {
    this.core.stopBeingTerse();
    const { classes, diagnostics } = await this.ask((pause) => this.core.classes(pause));
    return { classes, diagnostics, unread: this.problems };
  }

  /** For a picture, which also shows parts and objects. */
  async illustrated(name: string | undefined): Promise<Excerpt> {
    const analysis = await this.ask((pause) => this.core.illustrated(pause));
    if (name === undefined) return { analysis };
    const chosen = findClass(analysis.classes, name);
    if (!chosen) throw noSuchClass(analysis.classes, name);
    return { analysis, chosen };
  }

  /** For the formats that say more than the JSON does. */
  async excerpt(
    { class: name, attribute, brief }: ReportOptions,
    { withDiagnostics }: { withDiagnostics: boolean },
  ): Promise<Excerpt> {
    if (name === undefined) {
      if (brief) return { analysis: ordersAlone(await this.orders()) };
      return this.withParts({ analysis: await this.whole() }, attribute);
    }
    const excerpt = await this.around(name, withDiagnostics && !brief);
    if (!brief) return this.withParts(excerpt, attribute);
    const analysis = ordersAlone(excerpt.analysis);
    return { analysis, chosen: classOf(analysis.classes, excerpt.chosen.id) };
  }

  /** The report on a class, with an entry for each further class that its extras mention. */
  private async reportWithExtras(
    name: string,
    { overrides: below, flat: isFlat, ...options }: ReportOptions,
  ): Promise<JsonReport> {
    const { analysis, chosen } = await this.withHeirs(name);
    const report = await this.report({ ...options, class: chosen.id });
    const overrides = below ? await this.overrides(chosen.id, below) : undefined;
    const written = isFlat ? await this.writtenOut(chosen.id) : undefined;
    const mentioned = [
      ...report.classes.map(({ id }) => id),
      ...(overrides ?? []).map((one) => one.class),
      ...(written?.mentioned.keys() ?? []),
    ].flatMap((id) => analysis.classes.get(id) ?? []);
    const { classes } = jsonReport(narrowTo(analysis, mentioned), options);
    const listed = new Set(classes.map(({ id }) => id));
    for (const [id, info] of written?.mentioned ?? [])
      if (!listed.has(id))
        classes.push(jsonClass({ ...info, origin: "library", source: undefined }));
    return { ...report, classes, overrides, flat: written?.json };
  }

  private async writtenOut(name: string): Promise<WrittenOut> {
    this.core.stopBeingTerse();
    const { writeOut } = await import("./flat");
    const options = { withDiagnostics: false, withNested: true };
    const near = await this.supervise((pause) => this.core.around(name, options, pause));
    const own = findClass(this.files.restate(near).classes, name);
    if (own) return writeOut(near, own.id, this.files);
    const { chosen } = await this.withHeirs(name);
    const whole = await this.supervise((pause) => this.core.analysis(pause));
    return writeOut(whole, chosen.id, this.files);
  }

  private lookUp(
    { classes, facts: { relations } }: Analysis,
    info: ClassInfo,
    attribute: string,
  ): JsonLookup {
    return jsonLookup(classes, info, attribute, { python: this.python, relations });
  }

  /** The classes of parts take the whole project to find, so only a name that may be forwarded gets them. */
  private async withParts<Given extends Excerpt>(
    excerpt: Given,
    attribute: string | undefined,
  ): Promise<Given> {
    const {
      analysis: { classes },
      chosen,
    } = excerpt;
    const subjects = chosen ? [chosen] : sourceClasses(classes);
    if (!attribute || !subjects.some((info) => mayForward(classes, info, attribute)))
      return excerpt;
    const analysis = await this.ask((pause) => this.core.illustrated(pause));
    return { ...excerpt, analysis, chosen: chosen && classOf(analysis.classes, chosen.id) };
  }

  private async around(name: string, withDiagnostics: boolean): Promise<Required<Excerpt>> {
    const analysis = await this.ask((pause) => this.core.around(name, { withDiagnostics }, pause));
    const chosen = findClass(analysis.classes, name);
    if (chosen) return { analysis, chosen };
    const { classes } = await this.orders();
    if (!classes.has(name)) throw noSuchClass(classes, name);
    // The id of a library's class, which only the classes that build on it bring in.
    const whole = await this.whole();
    return { analysis: whole, chosen: classOf(whole.classes, name) };
  }

  private whole(): Promise<Analysis> {
    return this.ask((pause) => this.core.analysis(pause));
  }

  private orders(): Promise<Analysis> {
    return this.ask((pause) => this.core.orders(pause));
  }

  private async ask(work: (pause: Pause) => Promise<Analysis>): Promise<Analysis> {
    return this.files.restate(await this.supervise(work));
  }

  private load(): void {
    this.core.load(
      { files: this.files.all(), dependencies: this.dependencies, python: this.python },
      this.files.searchPath,
    );
  }
}

function ordersAlone({ classes }: Analysis): Analysis {
  const bare = new Map([...classes].map(([id, info]) => [id, { ...info, attributes: [] }]));
  return { ...NO_CLASSES, classes: bare };
}
