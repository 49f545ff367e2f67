import type { Analysis } from "../../model/analysis";
import { classOf, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { Instantiation } from "../../model/facts";
import type { Place } from "../../model/source";
import { firstHeirOf } from "../../queries/bases/heirs";
import { callChainOn, type CallChain } from "../../queries/calls/chain";
import { placeIn } from "../../queries/find/focus";
import { lineage, ownAttribute, type Definition } from "../../queries/lookup/owners";
import { notedIfExpected } from "../proof/expectedFailures";
import { mayBePatchedAt } from "../proof/localPatches";
import type { Sources } from "../sourceLines";

/** Every class's chains are followed, so each gets less room than one that the user asks for. */
const MOST_ENTRIES = 200;

const chaining = new WeakMap<ClassInfo, string[]>();

/** Those of its own methods that make a call through `super()` or a parent. */
export function ownChainedNames(info: ClassInfo): string[] {
  let names = chaining.get(info);
  if (!names) {
    names = info.attributes
      .filter(({ method }) => method?.calls.some(({ via }) => via !== "self"))
      .map(({ name }) => name);
    chaining.set(info, names);
  }
  return names;
}

/** What the checks on call chains share, worked out once. */
export class ChainContext {
  readonly classes: ClassMap;

  private readonly chains = new Map<ClassInfo, Map<string, CallChain>>();
  private readonly instantiations = new Map<string, Instantiation[]>();
  private readonly chained = new Map<ClassInfo, readonly string[]>();
  private readonly combined = new Set<string>();

  constructor(
    { classes, facts }: Analysis,
    readonly sources: Sources,
  ) {
    this.classes = classes;

    for (const made of facts.instantiations) {
      const known = this.instantiations.get(made.classId);
      if (known) known.push(made);
      else this.instantiations.set(made.classId, [made]);
    }
    for (const { bases } of classes.values())
      for (const base of bases.slice(0, -1)) this.combined.add(base);
  }

  chain(info: ClassInfo, name: string): CallChain {
    let known = this.chains.get(info);
    if (!known) this.chains.set(info, (known = new Map()));
    let chain = known.get(name);
    if (!chain) known.set(name, (chain = callChainOn(this.classes, info, name, MOST_ENTRIES)));
    return chain;
  }

  /** Those of a chain's `skipped` that no base skips too, so that the class itself is the cause. */
  newlySkipped(info: ClassInfo, name: string, skipped: readonly Definition[]): Definition[] {
    if (skipped.length === 0) return [];
    const before = new Set<ClassInfo>();
    for (const base of this.basesOf(info)) {
      for (const { owner } of this.chain(base, name).skipped) before.add(owner);
    }
    return skipped.filter(({ owner }) => !before.has(owner));
  }

  basesOf(info: ClassInfo): ClassInfo[] {
    return info.bases.map((id) => classOf(this.classes, id));
  }

  instantiationsOf(info: ClassInfo): Instantiation[] {
    return this.instantiations.get(info.id) ?? [];
  }

  isUsedAsItStands(info: ClassInfo): boolean {
    return this.instantiations.has(info.id) || this.isAssembled(info);
  }

  /** Whether it has instances of its own, or no subclass that could be meant to have them. */
  isConcrete(info: ClassInfo): boolean {
    if (this.instantiations.has(info.id)) return true;
    const isUnfinished = isMixin(info) || info.attributes.some(({ abstract }) => abstract);
    return !isUnfinished && !firstHeirOf(this.classes, info);
  }

  /**
   * What is left of a finding that holds once the class is used. If only `calls` show that it is,
   * each may expect the exception, or may run while the class is patched.
   */
  whenUsed(info: ClassInfo, finding: Diagnostic, exception: string, calls?: Place[]): Diagnostic[] {
    const { classes, sources } = this;
    const all =
      calls ??
      (this.isAssembled(info) ? [] : this.instantiationsOf(info).map(({ place }) => place));
    const plain = all.filter((place) => !mayBePatchedAt(classes, sources, info, place));
    if (all.length > 0 && plain.length === 0) return [];
    return [notedIfExpected(sources, finding, exception, plain)];
  }

  /** It puts several bases together, and is no mixin itself. */
  private isAssembled(info: ClassInfo): boolean {
    if (info.bases.length < 2) return false;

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
  chainedNames(info: ClassInfo): readonly string[] {
    const known = this.chained.get(info);
    if (known) return known;
    const distinct = new Set<string>();
    for (const ancestor of lineage(this.classes, info)) {
      if (ancestor.origin === "library" && info.bases.length < 2) continue;
      for (const name of ownChainedNames(ancestor)) distinct.add(name);
    }
    const names = [...distinct];
    this.chained.set(info, names);
    return names;
  }
}

export function label({ owner, attribute }: Definition): string {
  return `${owner.label}.${attribute.writtenName ?? attribute.name}`;
}

/** Its own definition of the method, or else its name. */
export function placeOfMethod(info: ClassInfo, name: string): Place | null {
  return placeIn(info, ownAttribute(info, name)?.span);
}

/** By its name, which is the only sign of it. */
export function isMixin({ name }: ClassInfo): boolean {
  return /mix_?in/i.test(name);
}
