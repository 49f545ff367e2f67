import { OBJECT_ID, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { distinctDoubts } from "../../core/model/doubts";
import { membersOf, unlistedDoubts } from "../../core/queries/attributes/members";
import { tellApartFor } from "../../core/queries/find/namesakes";
import { attributeCells, heading } from "./report";
import { columns, doubtLines, indent, printBlocks } from "./terminal";

/** For each class: every name that it has, and whose it is. One piece of text for each class. */
export function* membersReport(
  classes: ClassMap,
  subjects: readonly ClassInfo[],
): Generator<string> {
  if (subjects.length === 0) yield printBlocks([["No classes found."]]);
  for (const [index, info] of subjects.entries()) {
    yield (
      (index > 0 ? "\n" : "") +
      printBlocks([[heading(info), ...indent(memberLines(...tellApartFor(classes, info)))]])
    );
  }
}

function memberLines(classes: ClassMap, info: ClassInfo): string[] {
  if (!info.mro) return [`Fails with ${info.error?.message ?? "an error"}`];
  const members = membersOf(classes, info);
  const listed = members.filter(({ owner }) => owner.id !== OBJECT_ID);
  const unlisted = unlistedDoubts(classes, info);
  // What may have set one name is said once, for the whole class.
  const others = listed
    .flatMap(({ doubts }) => doubts)
    .filter((doubt) => doubt.kind !== "may-be-set" && doubt.kind !== "may-be-altered");
  const rows = listed.map(({ owner, attribute, doubts }) => [
    owner.label + (doubts.length > 0 ? "?" : ""),
    ...attributeCells(attribute),
  ]);
  const rest = members.length - listed.length;
  return [
    ...doubtLines(distinctDoubts([...unlisted, ...others])),
    ...columns(rows),
    ...(rest > 0 ? [`${rest} more come from object.`] : []),
  ];
}
