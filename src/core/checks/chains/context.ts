import type { Analysis } from "../../model/analysis";
import { classOf, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Instantiation } from "../../model/facts";
import type { Place } from "../../model/source";
import { callChain, type CallChain } from "../../queries/calls/chain";
import { placeIn } from "../../queries/find/focus";
import { lineage, ownAttribute, type Definition } from "../../queries/lookup/owners";
import type { Sources } from "../sourceLines";

/** Every class's chains are followed, so each gets less room than one that the user asks for. */
const MOST_ENTRIES = 200;

/** What the checks on call chains share, worked out once. */
export class ChainContext {
  readonly classes: ClassMap;

  private readonly chains = new Map<ClassInfo, Map<string, CallChain>>();
  private readonly instantiations = new Map<string, Instantiation[]>();
  private readonly chaining = new Map<ClassInfo, string[]>();
  private readonly combined = new Set<string>();

  constructor(
    { classes, facts }: Analysis,
    readonly sources: Sources,
  ) {
    this.classes = classes;

    for (const made of facts.instantiations.filter(({ guarded }) => !guarded)) {
      const known = this.instantiations.get(made.classId);
      if (known) known.push(made);
      else this.instantiations.set(made.classId, [made]);
    }
    for (const { bases } of classes.values())
      for (const base of bases.slice(0, -1)) this.combined.add(base);
  }

  chain(info: ClassInfo, name: string): CallChain {
    const known = this.chains.get(info) ?? new Map<string, CallChain>();
    const chain = known.get(name) ?? callChain(this.classes, info.id, name, MOST_ENTRIES);
    this.chains.set(info, known.set(name, chain));
    return chain;
  }

  basesOf(info: ClassInfo): ClassInfo[] {
    return info.bases.map((id) => classOf(this.classes, id));
  }

  instantiationsOf(info: ClassInfo): Instantiation[] {
    return this.instantiations.get(info.id) ?? [];
  }

  /** The code instantiates it, or it puts several bases together and is no mixin itself. */
  isUsedAsItStands(info: ClassInfo): boolean {
    if (this.instantiations.has(info.id)) return true;

    const parts = this.basesOf(info).filter(
      ({ module }) => !["abc", "typing", "builtins"].includes(module),
    );
    const hasBuiltin = this.basesOf(info).some(
      ({ module, name }) => module === "builtins" && name !== "object",
    );
    const isAbstract = info.attributes.some(({ abstract }) => abstract);
    if (parts.length + Number(hasBuiltin) < 2 || isMixin(info) || isAbstract) return false;
    return !this.combined.has(info.id) && (hasBuiltin || !parts.every(isMixin));
  }

  /** The names of the methods, written in the source, that make a call through `super()` or a parent. */
  chainedNames(info: ClassInfo): Set<string> {
    const names = new Set<string>();
    for (const ancestor of lineage(this.classes, info)) {
      if (ancestor.origin === "library" && info.bases.length < 2) continue;
      for (const name of this.ownChainedNames(ancestor)) names.add(name);
    }
    return names;
  }

  private ownChainedNames(info: ClassInfo): string[] {
    const names =
      this.chaining.get(info) ??
      info.attributes
        .filter(({ method }) => method?.calls.some(({ via }) => via !== "self"))
        .map(({ name }) => name);
    this.chaining.set(info, names);
    return names;
  }
}

export function label({ owner, attribute }: Definition): string {
  return `${owner.name}.${attribute.writtenName ?? attribute.name}`;
}

/** Its own definition of the method, or else its name. */
export function placeOfMethod(info: ClassInfo, name: string): Place | null {
  return placeIn(info, ownAttribute(info, name)?.span);
}

/** By its name, which is the only sign of it. */
export function isMixin({ name }: ClassInfo): boolean {
  return /mix_?in/i.test(name);
}
