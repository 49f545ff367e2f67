import { dottedName } from "../../syntax/walk";
import { findMember, isAbstract } from "./hierarchy";
import type { Binding, PyClass } from "./values";
import { entriesWhere } from "./watchedNames";

/** A decorator that cannot be followed hides the value, but not an `@abstractmethod` beside it. */
export function isMarkedAbstract({ value, site }: Binding): boolean {
  if (isAbstract(value)) return true;
  return (
    (value.kind === "unknown" || value.kind === "either") &&
    site?.statement?.kind === "def" &&
    site.statement.decorators.some((one) => dottedName(one)?.endsWith("abstractmethod"))
  );
}

function findsAbstract({ mro }: PyClass, name: string): boolean {
  const found = findMember(mro, name);
  return (
    found !== undefined &&
    (isMarkedAbstract(found.binding) || Boolean(found.owner.facts?.members[name]?.abstract))
  );
}

/** Its `__abstractmethods__`. A recording does not list them, so there they are worked out. */
export function abstractNamesOf(cls: PyClass): readonly string[] {
  if (cls.abstracts || !cls.facts) return cls.abstracts?.names ?? [];
  const isCounted = cls.metaclass && findMember(cls.metaclass.mro, "register");
  return isCounted ? countAbstract(cls) : [];
}

/** As the class is now. Only its own names and its bases' lists are read, so a plain mixin's are missed. */
export function countAbstract(cls: PyClass): string[] {
  const own = cls.facts ? [...cls.members] : entriesWhere(cls.members, isMarkedAbstract);
  const names = new Set([...own.map(([name]) => name), ...cls.bases.flatMap(abstractNamesOf)]);
  return [...names].filter((name) => findsAbstract(cls, name)).sort();
}
