import { classOf, type Attribute, type ClassInfo, type ClassMap } from "../../model/classes";
import { isSpecial } from "../../model/names";
import { ownAttribute } from "../lookup/owners";

export interface MatrixFilters {
  private: boolean;
  special: boolean;
  /** Names that only library classes have. */
  library: boolean;
}

export interface MatrixCell {
  attribute: Attribute;
  /** "declared": annotated or set on `self`, so the class stores nothing. */
  role: "wins" | "shadowed" | "declared";
}

export interface MatrixRow {
  name: string;
  /** One for each column. */
  cells: (MatrixCell | null)[];
}

export interface OverrideMatrix {
  columns: ClassInfo[];
  /** The names that several classes define come first. */
  rows: MatrixRow[];
}

export function overrideMatrix(
  classes: ClassMap,
  info: ClassInfo,
  shown: MatrixFilters,
): OverrideMatrix {
  const columns = (info.mro ?? [info.id]).map((id) => classOf(classes, id));
  const names = columns
    .filter((column) => shown.library || column === info || column.origin !== "library")
    .flatMap(({ attributes }) => attributes.map(({ name }) => name))
    .filter((name) => (isSpecial(name) ? shown.special : shown.private || !name.startsWith("_")));
  const rows = [...new Set(names)].map((name) => rowOf(columns, name));
  const contested = ({ cells }: MatrixRow): number =>
    Number(cells.some((cell) => cell?.role === "shadowed"));
  return { columns, rows: rows.sort((a, b) => contested(b) - contested(a)) };
}

function rowOf(columns: readonly ClassInfo[], name: string): MatrixRow {
  const attributes = columns.map((column) => ownAttribute(column, name));
  const winner = attributes.findIndex((attribute) => attribute?.stored);
  const cells = attributes.map((attribute, index): MatrixCell | null => {
    if (!attribute) return null;
    if (!attribute.stored) return { attribute, role: "declared" };
    return { attribute, role: index === winner ? "wins" : "shadowed" };
  });
  return { name, cells };
}

/** Those that name the class as a base, and those that inherit from it through another. */
export function subclassesOf(
  classes: ClassMap,
  { id }: ClassInfo,
): { direct: ClassInfo[]; indirect: ClassInfo[] } {
  const all = [...classes.values()].filter((each) => each.id !== id && each.mro?.includes(id));
  return {
    direct: all.filter(({ bases }) => bases.includes(id)),
    indirect: all.filter(({ bases }) => !bases.includes(id)),
  };
}
