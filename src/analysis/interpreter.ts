import type { Library } from "../model/library";
import type { PythonVersion } from "../model/source";
import type { Expression, Statement } from "../model/syntax";
import { Classes } from "./classes/registry";
import { isInProject } from "./core/hierarchy";
import { freshState, type AfterStatement, type Flow, type Machine } from "./core/machine";
import { eitherOf, Paths } from "./core/paths";
import { literal, UNKNOWN } from "./core/values";
import type { Arguments, Assumption, PyFunction, PyModule, Scope, Value } from "./core/values";
import { attribute } from "./evaluate/attributes";
import { call } from "./evaluate/calls";
import { evaluate } from "./evaluate/expressions";
import { run } from "./evaluate/statements";
import type { Finder } from "./modules/finder";
import { Modules } from "./modules/modules";
import { Recorder } from "./objects/recorder";
import { scriptStatements } from "./objects/topLevel";

export class Interpreter implements Machine {
  readonly paths = new Paths();
  readonly classes: Classes;
  readonly modules: Modules;
  readonly factories: PyFunction[] = [];
  readonly assumptions: Assumption[] = [];
  readonly recorders: Recorder[] = [];
  state = freshState();

  constructor(
    readonly python: PythonVersion,
    finder: Finder,
    library: Library,
    isSnippet: boolean,
    private readonly followsObjects: boolean,
  ) {
    this.classes = new Classes(library, python === 2);
    this.modules = new Modules(this, finder, library, isSnippet);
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
    const recorder = new Recorder(module, source);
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
