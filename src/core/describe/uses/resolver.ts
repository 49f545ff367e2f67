import { runFromImport, runImport } from "../../evaluator/evaluate/imports";
import { findMember } from "../../evaluator/heap/hierarchy";
import { valueOf } from "../../evaluator/heap/paths";
import {
  tuple,
  UNKNOWN,
  type PyClass,
  type PyModule,
  type Scope,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { LONGEST_ALIAS_CHAIN, type Call } from "../../summaries/candidates";
import { meaningOf, type Position } from "../../summaries/lexicalScopes";
import type { ClassStatement, Expression, Statement } from "../../syntax/tree";

export interface ResolverContext {
  vm: Machine;
  module: PyModule;
  /** Whether a module is one of the project's. */
  isOwn: (module: string) => boolean;
  /** Whether importing it costs little. */
  isAtHand: (module: string) => boolean;
  /** Null for a statement that made several classes. */
  classByStatement: ReadonlyMap<ClassStatement, PyClass | null>;
}

/** Gives the expressions of one module their values, without running anything. */
export class Resolver {
  constructor(
    private readonly context: ResolverContext,
    /** Whether it is worth running an import that nothing has needed so far. */
    private readonly mayImport: (module: string) => boolean,
    /** Whether to follow imports that did not run, as under `TYPE_CHECKING` or in a method. */
    private readonly followsSkippedImports = false,
  ) {}

  value(node: Expression, position: Position, depth = 0): Value {
    if (depth > LONGEST_ALIAS_CHAIN) return UNKNOWN;
    switch (node.kind) {
      case "name":
        return this.name(node.name, node.start, position, depth);
      case "attribute":
        return this.member(this.value(node.object, position, depth), node.name);
      case "tuple":
        return tuple(node.items.map((item) => this.value(item, position, depth + 1)));
      case "subscript": {
        const origin = this.value(node.object, position, depth);
        return origin.kind === "class" && origin.typeParameters?.length ? origin : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  calledClass({ node, position }: Call): PyClass | null {
    const callee = this.value(node.callee, position);
    return callee.kind === "class" ? callee : null;
  }

  private name(name: string, offset: number, position: Position, depth: number): Value {
    const { vm, classByStatement } = this.context;
    const meaning = meaningOf(name, offset, position);
    if (!meaning) {
      const binding = this.context.module.names.get(name);
      return binding ? valueOf(binding) : (vm.modules.member(vm.modules.builtins, name) ?? UNKNOWN);
    }
    const { scope, site, isFinal } = meaning;
    if (scope.kind === "module" && isFinal) {
      const binding = this.context.module.names.get(name);
      if (binding?.load && !this.mayLoad(site?.statement, name)) return UNKNOWN;
      if (binding) return valueOf(binding);
    }
    if (this.followsSkippedImports && site?.statement) {
      const imported = this.importAside(site.statement, name);
      if (imported) return imported;
    }
    if (site?.value) return this.value(site.value, { ...position, scope }, depth + 1);
    const isPlainClass = site?.statement?.kind === "class" && site.statement;
    return (isPlainClass && classByStatement.get(isPlainClass)) || UNKNOWN;
  }

  /** Runs an import in a scope of its own, so that the module's names stay as they are. */
  private importAside(statement: Statement, name: string): Value | null {
    const { module } = this.context;
    if (statement.kind !== "from" && statement.kind !== "import") return null;
    if (!module.source || !this.mayLoad(statement, name)) return UNKNOWN;
    const scope: Scope = {
      kind: "function",
      names: new Map(),
      parent: null,
      module,
      source: module.source,
      prefix: "",
      owner: null,
    };
    const names = statement.names.filter(
      (each) => (each.alias ?? each.name.split(".")[0]) === name,
    );
    if (statement.kind === "from") runFromImport(this.context.vm, { ...statement, names }, scope);
    else runImport(this.context.vm, { ...statement, names }, scope);
    const binding = scope.names.get(name);
    return binding ? valueOf(binding) : UNKNOWN;
  }

  private mayLoad(statement: Statement | undefined, bound: string): boolean {
    if (statement?.kind === "from") return statement.level > 0 || this.mayImport(statement.module);
    if (statement?.kind !== "import") return true;
    const { names } = statement;
    return this.mayImport(names.find(({ alias }) => alias === bound)?.name ?? bound);
  }

  private member(owner: Value, name: string): Value {
    if (owner.kind === "module") return this.context.vm.modules.member(owner, name) ?? UNKNOWN;
    const found = owner.kind === "class" && !owner.alterations && findMember(owner.mro, name);
    return found ? valueOf(found.binding) : UNKNOWN;
  }
}
