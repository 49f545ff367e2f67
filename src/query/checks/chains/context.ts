import type { Analysis } from "../../../model/analysis";
import { classOf, isCertain, type ClassInfo, type ClassMap } from "../../../model/classes";
import type { Instantiation } from "../../../model/facts";
import type { Place, Span } from "../../../model/source";
import { callChain, type CallChain } from "../../callChain";
import { ownAttribute, type Definition } from "../../owners";
import type { Sources } from "../sourceLines";

const MIXIN_NAME = /mix_?in/i;
/** Every class's chains are followed, so each gets less room than one that the user asks for. */
const MOST_ENTRIES = 200;

/** What the checks on call chains share, worked out once. */
export class ChainContext {
  readonly classes: ClassMap;
  /** The source classes whose order is known. */
  readonly subjects: ClassInfo[];
  private readonly chains = new Map<ClassInfo, Map<string, CallChain>>();
  private readonly instantiations = new Map<string, Instantiation[]>();
  private readonly chaining = new Map<ClassInfo, string[]>();
  private readonly combined = new Set<string>();

  constructor(
    { classes, facts }: Analysis,
    readonly sources: Sources,
  ) {
    this.classes = classes;
    this.subjects = [...classes.values()].filter(
      (info) => info.source && info.mro && isCertain(info),
    );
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

  ancestry(info: ClassInfo): ClassInfo[] {
    return (info.mro ?? []).map((id) => classOf(this.classes, id));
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
    const isMixin = ({ name }: ClassInfo): boolean => MIXIN_NAME.test(name);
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
    for (const ancestor of this.ancestry(info)) {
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

/** A place in a class's file, by default its name. */
export function placeIn({ source }: ClassInfo, span?: Span): Place | null {
  return source ? { file: source.file, ...(span ?? source.nameSpan) } : null;
}

/** Its own definition of the method, or else its name. */
export function placeOfMethod(info: ClassInfo, name: string): Place | null {
  return placeIn(info, ownAttribute(info, name)?.span);
}

export function listOf(names: readonly string[]): string {
  const shown = names.length > 3 ? [...names.slice(0, 2), `${names.length - 2} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
