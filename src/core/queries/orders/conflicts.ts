import { classOf, type ClassInfo, type ClassMap } from "../../model/classes";

export interface Conflict {
  /** The two classes at fault, each with what it brings. */
  sides: { info: ClassInfo; brings: string }[];
  rule: string;
}

/** A metaclass or layout conflict in the class's own names. */
export function conflictOf(classes: ClassMap, info: ClassInfo): Conflict | null {
  if (info.error?.culprits.length !== 2) return null;
  const culprits = info.error.culprits.map((id) => classOf(classes, id));
  if (info.error.kind === "layout-conflict") {
    const names = culprits.map(({ label }) => label).join(" and ");
    return {
      sides: culprits.map((side) => ({ info: side, brings: "has its own instance layout" })),
      rule: `${names} store their instances differently, through __slots__ or a built-in type, and one instance cannot be laid out both ways.`,
    };
  }
  if (info.error.kind !== "metaclass-conflict") return null;
  const isBase = ({ id }: ClassInfo): boolean => info.bases.includes(id);
  const metaclassOf = (side: ClassInfo): string =>
    isBase(side) ? classOf(classes, side.metaclass).label : side.label;
  return {
    sides: culprits.map((side) => ({
      info: side,
      brings: isBase(side)
        ? `has the metaclass ${metaclassOf(side)}`
        : "is the metaclass asked for",
    })),
    rule: `${info.label} needs a metaclass that inherits from both ${culprits.map(metaclassOf).join(" and ")}.`,
  };
}
