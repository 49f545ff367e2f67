import { findMember, isInProject, metaclassOf } from "../../evaluator/heap/hierarchy";
import type { PyClass, Value } from "../../evaluator/heap/values";
import { fits } from "../../model/classes";
import type {
  ExceptClause,
  Instantiation,
  Operation,
  OutsideStore,
  SuperFault,
} from "../../model/facts";
import type { CallArguments } from "../../model/methods";
import type { Place } from "../../model/source";
import { HASHING } from "../../summaries/operators";
import { scanFile } from "../../summaries/scan";
import { placeOf } from "../../syntax/sourceText";
import type { Argument, SourceUnit } from "../../syntax/tree";
import { spanOf } from "../../syntax/walk";
import { Resolver, type ResolverContext } from "./resolver";

type Use<Fact> = Omit<Fact, "classId"> & { cls: PyClass };

export interface ResolvedClause extends Omit<ExceptClause, "caught"> {
  caught: (PyClass | null)[];
}

/** What one module's text does with classes. */
export interface ModuleUses {
  instantiations: Use<Instantiation>[];
  operations: Use<Operation>[];
  stores: Use<OutsideStore>[];
  plainObjects: Place[];
  superFaults: SuperFault[];
  tries: ResolvedClause[][];
}

export const NO_USES: ModuleUses = {
  instantiations: [],
  operations: [],
  stores: [],
  plainObjects: [],
  superFaults: [],
  tries: [],
};

function describeArguments(args: readonly Argument[]): CallArguments {
  return {
    positional: args.filter(({ name, unpack }) => !name && !unpack).length,
    keywords: args.flatMap(({ name }) => name ?? []),
    ...(args.some(({ unpack }) => unpack === "*") && { rest: "unknown" }),
    ...(args.some(({ unpack }) => unpack === "**") && { restKeywords: "unknown" }),
  };
}

function instantiationsIn(source: SourceUnit, resolver: Resolver): Use<Instantiation>[] {
  return scanFile(source).calls.flatMap((call) => {
    const { node } = call;
    const cls = resolver.calledClass(call);
    if (!cls || !isInProject(cls)) return [];
    const [place, args] = [placeOf(source, node), describeArguments(node.args)];
    return { cls, place, args };
  });
}

function operationsIn(source: SourceUnit, resolver: Resolver): Use<Operation>[] {
  return scanFile(source).operations.flatMap(({ node, protocol, origin }) => {
    const cls = resolver.calledClass(origin);
    if (!cls?.creation || (protocol !== HASHING && !findMember(cls.mro, "__getattr__"))) return [];
    return { cls, place: placeOf(source, node), ...protocol };
  });
}

function storesIn(source: SourceUnit, resolver: Resolver): Use<OutsideStore>[] {
  return scanFile(source).stores.flatMap(({ node, origin }) => {
    const cls = resolver.calledClass(origin);
    // A private name means another in each class.
    if (!cls || !isInProject(cls) || node.name.startsWith("__")) return [];
    const isSuspect =
      !cls.hasDict || findMember(cls.mro, node.name)?.binding.value.kind === "wrapper";
    return isSuspect ? { cls, name: node.name, place: placeOf(source, node) } : [];
  });
}

function makesUncallables({ vm }: ResolverContext, cls: PyClass): boolean {
  const isKnown = ({ origin, doubts, alterations }: PyClass): boolean =>
    origin !== "unknown" &&
    doubts.length === 0 &&
    !alterations?.some((one) => fits("__call__", one));
  const maker = findMember(cls.mro, "__new__")?.owner;
  const caller = findMember(metaclassOf(vm, cls).mro, "__call__")?.owner;
  const isPlain =
    caller === vm.classes.type &&
    maker?.facts !== undefined &&
    !maker.facts.members["__new__"]?.calls;
  return isPlain && cls.mro.every(isKnown) && !findMember(cls.mro, "__call__");
}

function plainObjectsIn(source: SourceUnit, context: ResolverContext): Place[] {
  const { kept, functionNames } = scanFile(source);
  const resolver = new Resolver(context, context.isAtHand);
  return kept.flatMap(({ node, origin, holder }) => {
    const member = findMember(context.classByStatement.get(holder)?.mro ?? [], node.name);
    const isMethod = member
      ? member.binding.value.kind === "function" ||
        member.owner.facts?.members[node.name]?.kind === "method"
      : functionNames.has(node.name);
    const cls = isMethod && resolver.calledClass(origin);
    return cls && makesUncallables(context, cls) ? placeOf(source, node) : [];
  });
}

function caughtBy(value: Value): (PyClass | null)[] {
  if (value.kind === "sequence" && value.type === "tuple") {
    return value.items?.flatMap(caughtBy) ?? [null];
  }
  return [value.kind === "class" && value.doubts.length === 0 ? value : null];
}

function triesIn(source: SourceUnit, context: ResolverContext): ResolvedClause[][] {
  const anything = context.vm.classes.recorded("builtins:BaseException");
  return scanFile(source).tries.map(({ body: tried, handlers, position }) => {
    const tryLine = spanOf(source.parsed, tried[0] ?? { start: 0, end: 0 }).line;
    // A lone clause hides nothing, so it is not worth reading another package for.
    const resolver = new Resolver(context, handlers.length > 1 ? () => true : context.isAtHand);
    return handlers.map(({ start, end, types, body }) => ({
      place: placeOf(source, { start, end: types?.end ?? start + "except".length }),
      tryLine,
      endLine: spanOf(source.parsed, body.at(-1) ?? { start, end }).endLine,
      caught: caughtBy(types ? resolver.value(types, position) : anything),
    }));
  });
}

export function usesIn(source: SourceUnit, context: ResolverContext): ModuleUses {
  const resolver = new Resolver(context, context.isOwn);
  return {
    tries: triesIn(source, context),
    instantiations: instantiationsIn(source, resolver),
    operations: operationsIn(source, resolver),
    stores: storesIn(source, resolver),
    plainObjects: plainObjectsIn(source, context),
    superFaults: scanFile(source).superFaults.map(({ kind, node }) => ({
      kind,
      place: placeOf(source, node),
    })),
  };
}
