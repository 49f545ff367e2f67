import type { PythonVersion } from "../model/source";
import type { Finder } from "../modules/finder";
import { standsForCompiled } from "../modules/stubs";
import type { Recordings } from "../recorded/format";
import { inRunningOrder } from "../syntax/stubs";
import type { Expression, Statement } from "../syntax/tree";
import { Classes } from "./classes/registry";
import { attribute } from "./evaluate/attributes";
import { call } from "./evaluate/calls";
import { evaluate } from "./evaluate/expressions";
import { run } from "./evaluate/statements";
import { Plugins } from "./extension/registry";
import type { PluginShelf } from "./extension/shelf";
import { isInProject } from "./heap/hierarchy";
import { eitherOf, Paths } from "./heap/paths";
import { markOpen } from "./heap/scopes";
import { literal, UNKNOWN, type Arguments, type Scope, type Value } from "./heap/values";
import { runBodyOf } from "./importing/bodies";
import type { Evaluation, ModuleRecord } from "./importing/evaluation";
import { Modules } from "./importing/modules";
import { ModuleRecords } from "./importing/records";
import { packageSpec } from "./importing/spec";
import { freshState, type AfterStatement, type Flow, type Machine } from "./machine";
import { finalizeUnheld } from "./objects/finalizers";
import { TimelineWriter } from "./objects/timeline";
import { mainBlockOf, scriptStatements } from "./objects/topLevel";

export interface Setting {
  python: PythonVersion;
  finder: Finder;
  recordings: Recordings;
  plugins: PluginShelf;
  /** There is one file and no folder, so imports may simply have been left out. */
  isSnippet: boolean;
  /** Whether the project's instances are followed, to be shown as objects. */
  followsObjects: boolean;
}

export class Interpreter implements Machine {
  readonly paths = new Paths();
  readonly classes: Classes;
  readonly modules: Modules;
  readonly plugins: Plugins;
  readonly records: ModuleRecords;
  readonly python: PythonVersion;
  state = freshState();

  constructor(private readonly setting: Setting) {
    const { python, finder, recordings, plugins, isSnippet } = setting;
    this.python = python;
    this.plugins = new Plugins(plugins);
    this.classes = new Classes(this, recordings);
    this.records = new ModuleRecords(this.paths, {
      afresh: (work) => this.afresh(work),
      isUnsure: () => this.paths.speculating || this.state.tentative,
      run: (record) => this.runModule(record),
      forget: (evaluation) => this.classes.release(evaluation),
    });
    this.modules = new Modules(this, this.records, finder, recordings, isSnippet);
  }

  get evaluation(): Evaluation {
    return this.records.current;
  }

  private afresh<Result>(work: () => Result): Result {
    const outer = this.state;
    this.state = freshState();
    try {
      return work();
    } finally {
      this.state = outer;
    }
  }

  private runModule(record: ModuleRecord): void {
    const {
      module,
      file: { tree, path, root },
    } = record;
    const parsed = tree.parse(path);
    if (!parsed) return markOpen(module, { kind: "unreadable-file", path });
    const isStub = standsForCompiled(record.file);
    const source = (module.source = { path, parsed, inProject: root !== null && !isStub, isStub });
    const { names } = module;
    // Any module of the project may be run as a script.
    const isPackage = /(^|\/)__init__\.py$/.test(path);
    const runAs = source.inProject && !isPackage ? [module.name, "__main__"] : [module.name];
    names.set("__name__", { value: eitherOf(runAs.map(literal)) });
    for (const name of ["__file__", "__path__", "__package__", "__spec__", "__doc__"]) {
      names.set(name, { value: UNKNOWN });
    }
    const home = isPackage ? module.name : module.name.split(".").slice(0, -1).join(".");
    if (home) names.set("__package__", { value: literal(home) });
    if (isPackage) names.set("__spec__", packageSpec(this, module.name));
    const scope: Scope = {
      kind: "module",
      names,
      parent: null,
      module,
      source,
      prefix: "",
      owner: null,
    };
    if (isStub) {
      markOpen(module, { kind: "compiled-module", module: module.name });
      return void this.run(inRunningOrder(parsed.body), scope);
    }
    // What a package's module does as a script is no part of importing it, and could fake a cycle.
    const isImported = record.file.parent !== null;
    const body = isImported ? parsed.body.filter((node) => !mainBlockOf(node)) : parsed.body;
    if (body.length < parsed.body.length && source.inProject) {
      record.script = { scope, body: parsed.body.flatMap((node) => mainBlockOf(node) ?? []) };
    }
    if (this.setting.followsObjects && source.inProject)
      return this.runWithTimeline(record, body, scope);
    if (source.inProject) record.bodies = new Map();
    runBodyOf(this, parsed, body, scope);
  }

  private runWithTimeline(record: ModuleRecord, written: Statement[], scope: Scope): void {
    const { module, source } = scope;
    const { state } = this;
    const timeline = (record.timeline = new TimelineWriter(module, source));
    state.followsObjects = true;
    state.beforePatch = (cls) => isInProject(cls) && timeline.beforePatch(cls);
    const body = this.modules.isSnippet ? scriptStatements(written) : written;
    this.run(body, scope, (node, raised) => {
      [state.raised, state.tentative] = [null, false];
      finalizeUnheld(this, module.names);
      timeline.record(node, raised, state.hasObjects);
    });
  }

  evaluate(node: Expression, scope: Scope): Value {
    return evaluate(this, node, scope);
  }

  run(body: readonly Statement[], scope: Scope, after?: AfterStatement): Flow {
    return run(this, body, scope, after);
  }

  call(callee: Value, args: Arguments): Value {
    return call(this, callee, args);
  }

  attribute(object: Value, name: string): Value {
    return attribute(this, object, name);
  }
}
