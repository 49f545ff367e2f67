import type { PyClass } from "../evaluator/heap/values";
import { homeOf, type Evaluation, type ModuleRecord } from "../evaluator/importing/evaluation";
import { textMatches } from "../evaluator/importing/reliance";
import type { Interpreter } from "../evaluator/interpreter";
import type { ClassStatement, Statement } from "../syntax/tree";
import { classesToShow } from "./catalog";
import { Patches } from "./patches";
import { surveyModule } from "./survey";
import { NO_USES, usesIn, type ModuleUses } from "./uses/moduleUses";
import { partsOf, type Part } from "./uses/relations";
import { Resolver, type ResolverContext } from "./uses/resolver";

const CLASS_WORD = /\bclass\b/;

type ClassByStatement = ResolverContext["classByStatement"];

interface Answer<Result> {
  evaluation: Evaluation;
  value: Result;
}

/** The questions that are put to a module after it has run. Each answer lasts while what it read does. */
export class Studies {
  private readonly surveys = new WeakMap<ModuleRecord, Answer<PyClass[]>>();
  private readonly uses = new WeakMap<ModuleRecord, Answer<ModuleUses>>();
  private readonly parts = new WeakMap<PyClass, Answer<Part[]>>();
  private readonly statements = new WeakMap<ModuleRecord, Answer<ClassByStatement>>();

  constructor(
    private readonly vm: Interpreter,
    private readonly reach: Pick<ResolverContext, "isOwn" | "isAtHand">,
  ) {}

  /** The classes that its functions make. */
  surveyed(record: ModuleRecord): PyClass[] {
    const { source } = record.module;
    const mayMakeClass = (node: Statement): boolean =>
      !!source && textMatches(source, node, CLASS_WORD);
    if (record.factories.length === 0 && !record.script?.body.some(mayMakeClass)) return [];
    const evaluate = (): Evaluation => this.vm.records.after(record);
    return this.recall(this.surveys, record, evaluate, () => surveyModule(this.vm, record));
  }

  usesIn(record: ModuleRecord): ModuleUses {
    const { source } = record.module;
    if (!source) return NO_USES;
    return this.recall(
      this.uses,
      record,
      () => this.aside(record),
      () => usesIn(source, this.contextOf(record)),
    );
  }

  partsOf(cls: PyClass): Part[] {
    const record = homeOf(cls);
    if (!record) return [];
    return this.recall(
      this.parts,
      cls,
      () => this.aside(record),
      () => partsOf(cls, new Resolver(this.contextOf(record), this.reach.isOwn, true)),
    );
  }

  /** An answer may hold the module's surveyed classes, so it depends on all that the survey read. */
  private aside(record: ModuleRecord): Evaluation {
    this.surveyed(record);
    return this.vm.records.aside(record, ...(this.surveys.get(record)?.evaluation.imports ?? []));
  }

  private contextOf(record: ModuleRecord): ResolverContext {
    const classByStatement = this.recall(
      this.statements,
      record,
      () => this.aside(record),
      () => this.classesByStatement(record),
    );
    return { ...this.reach, vm: this.vm, module: record.module, classByStatement };
  }

  private classesByStatement(record: ModuleRecord): ClassByStatement {
    const classes = new Map<ClassStatement, PyClass | null>();
    const unpatched = new Patches([], () => false);
    for (const cls of classesToShow(this.vm, [record], this.surveyed(record), unpatched)) {
      const statement = cls.creation?.statement;
      if (statement) classes.set(statement, classes.has(statement) ? null : cls);
    }
    return classes;
  }

  private recall<Key extends object, Result>(
    answers: WeakMap<Key, Answer<Result>>,
    key: Key,
    begin: () => Evaluation,
    work: () => Result,
  ): Result {
    const known = answers.get(key);
    if (known && !known.evaluation.isDiscarded) return known.value;
    const evaluation = begin();
    const value = this.vm.records.within(evaluation, work);
    answers.set(key, { evaluation, value });
    return value;
  }
}
