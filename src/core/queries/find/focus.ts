import { classOf, type Attribute, type ClassInfo, type ClassMap } from "../../model/classes";
import { spanContains, type Place, type Span } from "../../model/source";
import { sourceClasses } from "../graph/descendants";
import { findDefinition, ownAttribute, type Definition } from "../lookup/owners";
import { underC3 } from "../orders/classic";
import { firstDivergence } from "../orders/compare";

export type Point = Pick<Place, "file" | "line" | "column">;

/** The class to show first: one whose orders differ, else one that fails, else the longest order. */
export function mostInstructiveClass(
  classes: ClassMap,
  among: readonly ClassInfo[] = sourceClasses(classes),
): ClassInfo | null {
  let best: ClassInfo | null = null;
  for (const info of among) {
    if (!best || compareInterest(classes, info, best) > 0) best = info;
  }
  return best;
}

function compareInterest(classes: ClassMap, a: ClassInfo, b: ClassInfo): number {
  return surprise(classes, a) - surprise(classes, b) || a.depthFirst.length - b.depthFirst.length;
}

function surprise(classes: ClassMap, info: ClassInfo): number {
  if (firstDivergence(underC3(classes, info)) !== null) return 2;
  return info.error?.kind === "inconsistent-mro" ? 1 : 0;
}

/** The innermost class around a point's line. Classes come in line order, so that is the last match. */
export function classAt(classes: ClassMap, { file, line }: Point): ClassInfo | undefined {
  return [...classes.values()].findLast(
    ({ source }) =>
      source?.file === file && line >= source.span.line && line <= source.span.endLine,
  );
}

export function attributeAt(info: ClassInfo, { line, column }: Point): Attribute | undefined {
  return info.attributes.find(({ span }) => span && spanContains(span, line, column));
}

/** Where a name comes from: the class that stores it, else the first that declares it. */
export function findDeclaration(
  classes: ClassMap,
  info: ClassInfo,
  name: string,
): Definition | null {
  const order = info.mro ?? [info.id];
  const stored = findDefinition(classes, order, name);
  if (stored) return stored;
  for (const id of order) {
    const owner = classOf(classes, id);
    const attribute = ownAttribute(owner, name);
    if (attribute) return { owner, attribute };
  }
  return null;
}

/** Where a class, or one of its own attributes, is written. Null for library classes. */
export function placeOf(info: ClassInfo, attribute?: Attribute): Place | null {
  return placeIn(info, attribute?.span);
}

/** A place in a class's file, by default its name. */
export function placeIn({ source }: ClassInfo, span?: Span): Place | null {
  return source ? { file: source.file, ...(span ?? source.nameSpan) } : null;
}
