import { findMember, isInProject } from "../../evaluator/heap/hierarchy";
import type { PyClass, PyModule, Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import type { ClassId } from "../../model/classes";
import type {
  BodyFacts,
  CaughtClass,
  ExceptClause,
  Facts,
  Instantiation,
  Operation,
} from "../../model/facts";
import type { CallArguments } from "../../model/methods";
import { mapWithPauses, type Pause } from "../../model/pause";
import type { Recordings } from "../../recorded/format";
import { HASHING } from "../../summaries/operators";
import { scanFile } from "../../summaries/scan";
import { placeOf } from "../../syntax/sourceText";
import type { Argument, ClassStatement, SourceUnit } from "../../syntax/tree";
import { spanOf } from "../../syntax/walk";
import { relationsOf } from "./relations";
import { Resolver, type ResolverContext } from "./resolver";

type Ids = ReadonlyMap<PyClass, ClassId>;

function describeArguments(args: readonly Argument[]): CallArguments {
  return {
    positional: args.filter(({ name, unpack }) => !name && !unpack).length,
    keywords: args.flatMap(({ name }) => name ?? []),
    ...(args.some(({ unpack }) => unpack === "*") && { rest: "unknown" }),
    ...(args.some(({ unpack }) => unpack === "**") && { restKeywords: "unknown" }),
  };
}

function instantiationsIn(source: SourceUnit, resolver: Resolver, ids: Ids): Instantiation[] {
  const found: Instantiation[] = [];
  for (const call of scanFile(source).calls) {
    const { node, position } = call;
    const cls = resolver.calledClass(call);
    const classId = cls && isInProject(cls) && ids.get(cls);
    if (!classId) continue;
    found.push({
      classId,
      place: placeOf(source, node),
      args: describeArguments(node.args),
      ...(position.guarded && { guarded: true }),
    });
  }
  return found;
}

function operationsIn(source: SourceUnit, resolver: Resolver, ids: Ids): Operation[] {
  const found: Operation[] = [];
  for (const { node, protocol, origin } of scanFile(source).operations) {
    const cls = resolver.calledClass(origin);
    const classId = cls?.creation && ids.get(cls);
    if (!classId) continue;
    if (protocol === HASHING || findMember(cls.mro, "__getattr__")) {
      found.push({ classId, place: placeOf(source, node), ...protocol });
    }
  }
  return found;
}

function caughtDescriber(ids: Ids): (value: Value) => (CaughtClass | null)[] {
  const numbers = new Map<PyClass, number>();
  const numberOf = (cls: PyClass): number =>
    numbers.get(cls) ?? numbers.set(cls, numbers.size).size - 1;
  const describe = (value: Value): (CaughtClass | null)[] => {
    if (value.kind === "sequence" && value.type === "tuple")
      return value.items?.flatMap(describe) ?? [null];
    if (value.kind !== "class" || value.doubts.length > 0) return [null];
    return [
      { name: value.name, classId: ids.get(value) ?? null, lineage: value.mro.map(numberOf) },
    ];
  };
  return describe;
}

function projectOf(vm: Machine, ids: Ids): ResolverContext {
  const classByStatement = new Map<ClassStatement, PyClass | null>();
  for (const cls of ids.keys()) {
    const statement = cls.creation?.statement;
    if (statement) classByStatement.set(statement, classByStatement.has(statement) ? null : cls);
  }
  return { vm, classByStatement };
}

function bodiesOf(ids: Ids): Map<ClassId, BodyFacts> {
  const bodies = new Map<ClassId, BodyFacts>();
  for (const [{ creation }, id] of ids) {
    if (!creation?.statement || !creation.scope.source.inProject) continue;
    const body = scanFile(creation.scope.source).bodies.get(creation.statement);
    if (body) bodies.set(id, body);
  }
  return bodies;
}

/** What the project's modules do with the classes in `ids`, once the evaluator has run. */
export async function gatherFacts(
  vm: Machine,
  recordings: Recordings,
  modules: readonly PyModule[],
  ids: Ids,
  pause: Pause,
): Promise<Facts> {
  const project = projectOf(vm, ids);
  const packages = new Set(modules.map(({ name }) => name.split(".")[0]));
  const isOwn = (name: string): boolean => packages.has(name.split(".")[0]);
  const isAtHand = (name: string): boolean =>
    isOwn(name) || recordings.shelfOf(name) === "standard";
  const describeCaught = caughtDescriber(ids);
  const anything = vm.classes.recorded("builtins:BaseException");
  const resolvers = new Map<SourceUnit, Resolver>();
  const perModule = await mapWithPauses([...new Set(modules)], pause, (module) => {
    const { source } = module;
    if (!source) return { tries: [], instantiations: [], operations: [] };
    const ownClasses = new Resolver(project, module, isOwn);
    resolvers.set(source, new Resolver(project, module, isOwn, true));
    const tries = scanFile(source).tries.map(({ handlers, position }) => {
      // A lone clause hides nothing, so it is not worth reading another package for.
      const resolver = new Resolver(project, module, handlers.length > 1 ? () => true : isAtHand);
      return handlers.map(({ start, end, types, body }): ExceptClause => ({
        place: placeOf(source, { start, end: types?.end ?? start + "except".length }),
        endLine: spanOf(source.parsed, body.at(-1) ?? { start, end }).endLine,
        caught: describeCaught(types ? resolver.value(types, position) : anything),
      }));
    });
    return {
      tries,
      instantiations: instantiationsIn(source, ownClasses, ids),
      operations: operationsIn(source, ownClasses, ids),
    };
  });
  return {
    instantiations: perModule.flatMap(({ instantiations }) => instantiations),
    operations: perModule.flatMap(({ operations }) => operations),
    tries: perModule.flatMap(({ tries }) => tries),
    bodies: bodiesOf(ids),
    relations: relationsOf(ids, resolvers),
  };
}
