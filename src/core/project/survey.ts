import { enterFunction } from "../evaluator/evaluate/functions";
import { isInProject } from "../evaluator/heap/hierarchy";
import { optionsOf } from "../evaluator/heap/paths";
import {
  positional,
  UNKNOWN,
  type PyClass,
  type PyFunction,
  type PyModule,
  type Value,
} from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import type { ClassStatement } from "../syntax/tree";

/** The classes, and every class that they mention. */
export function withMentioned(vm: Machine, classes: Iterable<PyClass>): Set<PyClass> {
  const all = new Set(classes);
  for (const cls of all) {
    const written = cls.creation?.written.flatMap((base) => base.classes) ?? [];
    const culprits = cls.failure?.culprits ?? [];
    const registries = cls.registeredWith ?? [];
    for (const other of [...cls.bases, ...written, ...culprits, ...registries]) all.add(other);
    if (cls.facts) for (const ancestor of cls.mro) all.add(ancestor);
    all.add(cls.metaclass ?? vm.classes.type);
  }
  return all;
}

function boundClasses(modules: readonly PyModule[]): PyClass[] {
  const classOf = (value: Value): PyClass[] =>
    value.kind === "class" ? [value] : value.kind === "failed" ? [value.cls] : [];
  return modules
    .flatMap(({ names }) => [...names.values()])
    .flatMap(({ value }) => optionsOf(value).flatMap(classOf))
    .filter(isInProject);
}

/** Library classes that the code registers with an ABC of its own. Only names already read are seen. */
function registeredLibraryClasses(vm: Machine, modules: readonly PyModule[]): PyClass[] {
  const reached = new Set([...modules, vm.modules.builtins]);
  const found: PyClass[] = [];
  for (const { names } of reached) {
    for (const { value } of names.values()) {
      if (value.kind === "module") reached.add(value);
      if (value.kind === "class" && value.registeredWith?.some(isInProject)) found.push(value);
    }
  }
  return found;
}

/** Runs a function with unknown arguments, and leaves nothing behind but its classes. */
function surveyFunction(vm: Machine, factory: PyFunction, seen: Set<object>): void {
  const { node, scope } = factory;
  if (node.kind !== "def" || seen.has(node)) return;
  seen.add(node);
  const owner = scope.kind === "class" && node.decorators.length === 0 && scope.owner?.cls;
  const isOnInstance = owner && node.name !== "__new__" && node.name !== "__init_subclass__";
  const self: Value = isOnInstance
    ? { kind: "instance", cls: owner, state: null, args: positional() }
    : UNKNOWN;
  vm.paths.attempt(() => {
    const inner = vm.factories.length;
    const args = { ...positional(self), morePositional: true, moreKeywords: true };
    vm.run(node.body, enterFunction(vm, factory, args));
    vm.state.tentative = false;
    const isOwn = (made: PyFunction): boolean =>
      made.node.start > node.start &&
      made.node.end <= node.end &&
      made.scope.source === scope.source;
    for (const nested of vm.factories.slice(inner).filter(isOwn)) surveyFunction(vm, nested, seen);
  });
}

/**
 * The classes to show. One statement in a function can make many: those that something uses are
 * shown, and if there are none, the one that it makes from unknown arguments.
 */
export function classesToShow(vm: Machine, modules: readonly PyModule[]): Set<PyClass> {
  const isDefinite = (cls: PyClass): boolean => isInProject(cls) && !cls.creation?.provisional;
  const shown = withMentioned(vm, [
    ...vm.classes.made.filter(isDefinite),
    ...boundClasses(modules),
    ...registeredLibraryClasses(vm, modules),
  ]);
  const statements = new Set<ClassStatement | null | undefined>([null, undefined]);
  for (const cls of shown) statements.add(cls.creation?.statement);

  const madeBefore = vm.classes.made.length;
  const seen = new Set<object>();
  const isOutermost = ({ scope }: PyFunction): boolean => !scope.prefix.includes("<locals>");
  for (const factory of vm.factories.filter(isOutermost)) surveyFunction(vm, factory, seen);

  const surveyed = vm.classes.made.slice(madeBefore).filter(isDefinite);
  const calledOnly = vm.classes.made.filter(isInProject);
  const added = [...surveyed, ...calledOnly].filter(({ creation }) => {
    const isNew = !statements.has(creation?.statement);
    statements.add(creation?.statement);
    return isNew;
  });
  return withMentioned(vm, [...shown, ...added]);
}
