import type { PythonVersion } from "../model/source";
import type { Finder } from "../modules/finder";
import type { Recordings } from "../recorded/format";
import type { Expression, Statement } from "../syntax/tree";
import { Classes } from "./classes/registry";
import { attribute } from "./evaluate/attributes";
import { call } from "./evaluate/calls";
import { evaluate } from "./evaluate/expressions";
import { run } from "./evaluate/statements";
import type { Plugin } from "./extension/plugin";
import { Plugins } from "./extension/registry";
import { isInProject } from "./heap/hierarchy";
import { eitherOf, Paths } from "./heap/paths";
import {
  literal,
  UNKNOWN,
  type Arguments,
  type Assumption,
  type PyFunction,
  type PyModule,
  type Scope,
  type Value,
} from "./heap/values";
import { Modules } from "./importing/modules";
import { freshState, type AfterStatement, type Flow, type Machine } from "./machine";
import { TimelineWriter } from "./objects/timeline";
import { scriptStatements } from "./objects/topLevel";

export class Interpreter implements Machine {
  readonly paths = new Paths();
  readonly classes: Classes;
  readonly modules: Modules;
  readonly plugins: Plugins;
  readonly factories: PyFunction[] = [];
  readonly assumptions: Assumption[] = [];
  readonly recorders: TimelineWriter[] = [];
  state = freshState();

  constructor(
    readonly python: PythonVersion,
    finder: Finder,
    recordings: Recordings,
    plugins: readonly Plugin[],
    isSnippet: boolean,
    private readonly followsObjects: boolean,
  ) {
    this.plugins = new Plugins(plugins);
    this.classes = new Classes(recordings, this.plugins, python === 2);
    this.modules = new Modules(this, finder, recordings, isSnippet);
  }

  runModule(module: PyModule): void {
    const { names, source } = module;
    if (!source) return;
    names.set("__name__", { value: eitherOf([literal(module.name), literal("__main__")]) });
    for (const name of ["__file__", "__path__", "__package__", "__spec__", "__doc__"]) {
      names.set(name, { value: UNKNOWN });
    }
    const scope: Scope = {
      kind: "module",
      names,
      parent: null,
      module,
      source,
      prefix: "",
      owner: null,
    };
    const outer = this.state;
    this.state = freshState();
    module.loading = true;
    this.paths.outside(() => {
      if (this.followsObjects && source.inProject) this.runRecorded(scope);
      else this.run(source.parsed.body, scope);
    });
    module.loading = false;
    this.state = outer;
  }

  private runRecorded(scope: Scope): void {
    const { module, source } = scope;
    const { state } = this;
    const recorder = new TimelineWriter(module, source);
    this.recorders.push(recorder);
    state.followsObjects = true;
    state.beforePatch = (cls) => isInProject(cls) && recorder.beforePatch(cls);
    const body = this.modules.isSnippet ? scriptStatements(source.parsed.body) : source.parsed.body;
    this.run(body, scope, (node, raised) => recorder.record(node, raised, state.hasObjects));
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
