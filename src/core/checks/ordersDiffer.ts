import { isCertain, type ClassInfo, type ClassMap } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import { underC3 } from "../queries/orders/classic";
import { ownerDifferences, type OwnerDifference } from "../queries/orders/compare";

function sentence(info: ClassInfo, { name, depthFirst, c3 }: OwnerDifference): string {
  return info.classic
    ? `${info.label} is a classic class, so Python 2 searches depth-first and gets ${name} from ` +
        `${depthFirst.owner.label}, where C3 would find ${c3.owner.label}'s.`
    : `${info.label} gets ${name} from ${c3.owner.label}, where a depth-first search would find ` +
        `${depthFirst.owner.label}'s.`;
}

function noteOn(classes: ClassMap, info: ClassInfo): Diagnostic[] {
  // A class with one base only repeats what was said of that base.
  if (!info.source || info.bases.length < 2 || !isCertain(info)) return [];
  const [first, ...others] = ownerDifferences(classes, underC3(classes, info));
  if (!first) return [];
  const more = others.length > 0 ? ` They differ on ${others.length} more.` : "";
  return [
    {
      code: "orders-differ",
      severity: "info",
      message: sentence(info, first) + more,
      classId: info.id,
      attribute: first.name,
      file: info.source.file,
      ...info.source.nameSpan,
    },
  ];
}

export function ordersDiffer(classes: ClassMap): Diagnostic[] {
  return [...classes.values()].flatMap((info) => noteOn(classes, info));
}
