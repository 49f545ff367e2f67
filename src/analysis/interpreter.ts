import type { Library } from "../model/library";
import type { PythonVersion } from "../model/source";
import type { Expression, Statement } from "../model/syntax";
import { Classes } from "./classes/registry";
import { freshState, type Flow, type Machine } from "./core/machine";
import { Paths } from "./core/paths";
import { eitherOf } from "./core/paths";
import { literal, UNKNOWN } from "./core/values";
import type { Arguments, Assumption, PyFunction, PyModule, Scope, Value } from "./core/values";
import { attribute } from "./evaluate/attributes";
import { call } from "./evaluate/calls";
import { evaluate } from "./evaluate/expressions";
import { run } from "./evaluate/statements";
import type { Finder } from "./modules/finder";
import { Modules } from "./modules/modules";

export class Interpreter implements Machine {
  readonly paths = new Paths();
  readonly classes: Classes;
  readonly modules: Modules;
  readonly factories: PyFunction[] = [];
  readonly assumptions: Assumption[] = [];
  state = freshState();

  constructor(
    readonly python: PythonVersion,
    finder: Finder,
    library: Library,
    isSnippet: boolean,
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
    this.paths.outside(() => this.run(source.parsed.body, scope));
    module.loading = false;
    this.state = outer;
  }

  evaluate(node: Expression, scope: Scope): Value {
    return evaluate(this, node, scope);
  }

  run(body: readonly Statement[], scope: Scope): Flow {
    return run(this, body, scope);
  }

  call(callee: Value, args: Arguments): Value {
    return call(this, callee, args);
  }

  attribute(object: Value, name: string): Value {
    return attribute(this, object, name);
  }
}
