import { groupedBy } from "../../core/model/append";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { classCount, countOf, withCommas } from "../../core/model/counts";
import { labelsAmong, tellApartFor } from "../../core/queries/find/namesakes";
import { answerLookup, type Answer } from "../../core/queries/lookup/answer";
import type { Definition } from "../../core/queries/lookup/owners";
import type { LookupOptions } from "../../core/queries/lookup/types";
import { chainLines, definitionText } from "./lookup";
import { doubtLines, indent, printBlocks } from "./terminal";

const MOST_NAMES = 12;
const MOST_DOUBTS = 2;

interface Asked extends Answer {
  info: ClassInfo;
}

/** The classes by their answer: those that find a definition first, and the largest groups first. */
export function groupedLookupReport(
  classes: ClassMap,
  subjects: readonly ClassInfo[],
  attribute: string,
  options: LookupOptions,
): string {
  const answers = subjects.map((info): Asked => {
    const [labelled] = tellApartFor(classes, info);
    return { info, ...answerLookup(labelled, info.id, attribute, "instance", options) };
  });
  const lacks = ([first]: Asked[]): number => (first?.trace.result.definition ? 0 : 1);
  const groups = [...groupedBy(answers, keyOf).values()].sort(
    (a, b) => lacks(a) - lacks(b) || b.length - a.length,
  );
  return printBlocks([
    [`${attribute} in ${classCount(subjects.length)}. Add --class NAME for the steps of one.`],
    ...groups.map((group) => groupLines(classes, group, attribute)),
  ]);
}

function keyOf({ info, trace: { result }, chain, doubts }: Asked): string {
  const idOf = (found?: Definition | null): unknown =>
    found && [found.owner.id, found.attribute.name];
  return JSON.stringify([
    info.mro === null,
    result.kind,
    idOf(result.definition),
    idOf(result.otherwise?.definition),
    chain?.entries.map((entry) => [idOf(entry), entry.depth, entry.conditional]),
    chain?.skipped.map(idOf),
    chain?.mayGoOn,
    doubts.length > 0,
  ]);
}

function headingOf({ info, trace: { result }, doubts }: Asked, attribute: string): string {
  if (!info.mro) return "Never created";
  if (result.kind === "unknown") return "Cannot be told";
  if (result.kind === "error")
    return doubts.length > 0 ? `No ${attribute} is seen` : "AttributeError";
  return result.definition ? definitionText(result.definition) : "Found";
}

function groupLines(classes: ClassMap, group: readonly Asked[], attribute: string): string[] {
  const [first] = group;
  if (!first) return [];
  const { info, trace, chain } = first;
  const { text, otherwise, kind, definition } = trace.result;
  const shown = group.slice(0, MOST_NAMES).map((one) => one.info);
  const labels = labelsAmong(
    classes,
    shown.map(({ id }) => id),
  );
  const more = group.length - shown.length;
  const names = shown.map(({ id, qualname }) => labels.get(id) ?? qualname).join(", ");
  const isShared = group.every((one) => one.trace.result.text === text);
  const isPlain = chain?.entries.length === 1 && chain.skipped.length + chain.deadEnds.length === 0;
  const doubts = [...new Set(group.flatMap((one) => doubtLines(one.doubts)))];
  const hidden = doubts.length - MOST_DOUBTS;
  return [
    `${headingOf(first, attribute)}  (${classCount(group.length)})`,
    ...indent([
      more > 0 ? `${names} and ${withCommas(more)} more` : names,
      ...(isShared ? [text] : definition ? [`For ${info.qualname}: ${text}`] : []),
      ...(otherwise?.definition ? [`${otherwise.when}: ${otherwise.text}`] : []),
      ...(chain && !isPlain && kind !== "getattr" ? chainLines(chain) : []),
      ...doubts.slice(0, MOST_DOUBTS),
      ...(hidden > 0 ? [`And ${countOf(hidden, "more doubt")}.`] : []),
    ]),
  ];
}
