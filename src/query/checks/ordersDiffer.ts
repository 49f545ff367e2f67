import { isCertain, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { ownerDifferences } from "../orders";

function noteOn(classes: ClassMap, info: ClassInfo): Diagnostic[] {
  // A class with one base only repeats what was said of that base.
  if (!info.source || info.bases.length < 2 || !isCertain(info)) return [];
  const [first, ...others] = ownerDifferences(classes, info);
  if (!first) return [];
  const more = others.length > 0 ? ` They differ on ${others.length} more.` : "";
  return [
    {
      code: "orders-differ",
      severity: "info",
      message:
        `${info.name} gets ${first.name} from ${first.c3.owner.name}, where a depth-first ` +
        `search would find ${first.depthFirst.owner.name}'s.${more}`,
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
