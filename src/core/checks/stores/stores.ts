import type { Analysis } from "../../model/analysis";
import { groupedBy } from "../../model/append";
import type { ClassId, ClassInfo } from "../../model/classes";
import type { Assignment, OutsideStore } from "../../model/facts";
import type { Place } from "../../model/source";
import { placeIn } from "../../queries/find/focus";
import { findDefinition, lineage, ownAttribute } from "../../queries/lookup/owners";
import type { ChainContext } from "../chains/context";
import { mayBePatchedAt } from "../proof/localPatches";
import {
  hasPlainAccess,
  isChainSettled,
  isSettled,
  isSure,
  makesOwnInstances,
} from "../proof/settled";

/** Code that sets an attribute on an instance of some class. */
export interface Store {
  name: string;
  place: Place;
  /** The class whose method it is. Null for code that is given the instance. */
  user: ClassInfo | null;
  /** Such as `Bag.__init__`. */
  by: string;
  /** It stands on some paths only, which may be those that the class never takes. */
  conditional: boolean;
}

/** Finds what is sure to be stored on a class's instances. */
export class Stores {
  private readonly outside: Map<ClassId, OutsideStore[]>;

  constructor(
    private readonly analysis: Analysis,
    private readonly context: ChainContext,
  ) {
    this.outside = groupedBy(analysis.facts.stores, ({ classId }) => classId);
  }

  /** Only those of the names that `isSuspect` picks, and that no doubt or `__setattr__` could save. */
  on(info: ClassInfo, isSuspect: (name: string) => boolean): Store[] {
    const { classes } = this.analysis;
    const all = [
      ...this.byMethods(info, isSuspect),
      ...this.byFields(info, isSuspect),
      ...this.fromOutside(info, isSuspect),
    ];
    if (all.length === 0 || !hasPlainAccess(classes, info, "__setattr__")) return [];
    return all.filter(({ name }) => isSettled(classes, info, name));
  }

  private byMethods(info: ClassInfo, isSuspect: (name: string) => boolean): Store[] {
    const { classes, facts } = this.analysis;
    const stores: Store[] = [];
    for (const user of lineage(classes, info)) {
      for (const [name, { assignments, augments = [] }] of facts.bodies.get(user.id)?.uses ?? []) {
        if (assignments.length + augments.length === 0 || !isSuspect(name)) continue;
        for (const assignment of [...assignments, ...augments]) {
          const place = placeIn(user, assignment.span);
          if (!place || !this.runs(info, user, assignment)) continue;
          const by = `${user.label}.${assignment.method}`;
          stores.push({ name, place, user, by, conditional: !assignment.always });
        }
      }
    }
    return stores;
  }

  /** Whether a call of the assignment's method on an instance is sure to enter it. */
  private runs(info: ClassInfo, user: ClassInfo, { method, span }: Assignment): boolean {
    const { classes } = this.analysis;
    const attribute = ownAttribute(user, method);
    if (!attribute || !isSure({ owner: user, attribute })) return false;
    if (attribute.kind === "property")
      return findDefinition(classes, info.mro ?? [], method)?.owner === user;
    const body = attribute.method?.span;
    if (attribute.kind !== "method" || !body || span.line < body.line || span.line > body.endLine)
      return false;
    const chain = this.context.chain(info, method);
    const isEntered = chain.entries.some(
      ({ owner, conditional, caller }) => owner === user && !conditional && !caller?.call.guarded,
    );
    return isEntered && isChainSettled(chain);
  }

  /** A generated `__init__` stores each field. */
  private byFields(info: ClassInfo, isSuspect: (name: string) => boolean): Store[] {
    const { classes } = this.analysis;
    const init = findDefinition(classes, info.mro ?? [], "__init__");
    if (!init?.attribute.generatedBy || !isSettled(classes, info, "__init__")) return [];
    const taken = new Set(init.attribute.signature?.match(/(?<=[(,] ?)\w+/g));
    return lineage(classes, init.owner).flatMap((user) =>
      user.attributes
        .filter(
          ({ name, kind, annotation }) =>
            kind === "field" &&
            taken.has(name) &&
            !annotation?.includes("InitVar") &&
            isSuspect(name),
        )
        .flatMap(({ name, span }) => {
          const place = placeIn(user, span);
          return place
            ? { name, place, user, by: `${init.owner.label}.__init__`, conditional: false }
            : [];
        }),
    );
  }

  private fromOutside(info: ClassInfo, isSuspect: (name: string) => boolean): Store[] {
    const { classes, sources } = this.context;
    const stores = this.outside.get(info.id)?.filter(({ name }) => isSuspect(name)) ?? [];
    if (stores.length === 0 || !makesOwnInstances(classes, info)) return [];
    return stores
      .filter(({ place }) => !mayBePatchedAt(classes, sources, info, place))
      .map(({ name, place }) => ({ name, place, user: null, by: "This", conditional: false }));
  }
}
