import type { Analysis } from "../../model/analysis";
import { classOf, isCertain } from "../../model/classes";
import type { Attribute, ClassId, ClassInfo, ClassMap, ClassSource } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { AttributeUse } from "../../model/facts";

/** A source class that is sure to be created as shown, so that a check can speak of it. */
export type Subject = ClassInfo & { source: ClassSource; mro: ClassId[] };

export function isSubject(info: ClassInfo): info is Subject {
  return info.source !== undefined && info.mro !== null && isCertain(info);
}

export function subjects(classes: ClassMap): Subject[] {
  return [...classes.values()].filter(isSubject);
}

/** The classes of its MRO, from the class itself. */
export function lineage(classes: ClassMap, info: ClassInfo): ClassInfo[] {
  return (info.mro ?? []).map((id) => classOf(classes, id));
}

/** Whether a metaclass or a decorator may have added or removed its methods. */
export function hasHiddenMethods(classes: ClassMap, info: ClassInfo): boolean {
  return lineage(classes, info).some(({ altered }) => altered?.reach === "anything");
}

export interface ClassUse {
  user: ClassInfo;
  use: AttributeUse;
}

/** What each class in `users` does with `self.name`, for those that do anything. */
export function usesOf({ facts }: Analysis, users: readonly ClassInfo[], name: string): ClassUse[] {
  return users.flatMap((user) => {
    const use = facts.bodies.get(user.id)?.uses.get(name);
    return use ? [{ user, use }] : [];
  });
}

export function isMethod({ kind, opaque }: Attribute): boolean {
  return !opaque && (kind === "method" || kind === "classmethod" || kind === "staticmethod");
}

/** Marks for the cards of the given classes, without the one that the diagnostic is about. */
export function relatedTo(
  subject: ClassInfo,
  ...others: [ClassInfo, string][]
): NonNullable<Diagnostic["related"]> {
  return others.filter(([other]) => other !== subject).map(([{ id }, label]) => ({ id, label }));
}

/** Several subclasses can show one mistake. The first finding at each place stands for all. */
export function oncePerPlace(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const first = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const key = `${diagnostic.file}:${diagnostic.line}:${diagnostic.column}`;
    if (!first.has(key)) first.set(key, diagnostic);
  }
  return [...first.values()];
}

const LONGEST_LIST = 4;

/** `a`, `a and b`, `a, b and c`, and for long lists `a, b, c and 5 more`. */
export function listed(names: readonly string[]): string {
  const cut = LONGEST_LIST - 1;
  const parts =
    names.length > LONGEST_LIST ? [...names.slice(0, cut), `${names.length - cut} more`] : names;
  return [parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ");
}
