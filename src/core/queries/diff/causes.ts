import { groupedBy } from "../../model/append";
import { classOf, type ClassId, type ClassMap } from "../../model/classes";
import { classCount } from "../../model/counts";
import { distinctDoubts } from "../../model/doubts";
import { code, codeList, Findings, type Finding } from "./findings";
import { CAUSE_KINDS, type Cause, type Change } from "./types";

function classesOf(findings: readonly Finding[]): ClassId[] {
  return [...new Set(findings.map(({ change }) => change.classId))];
}

/** What is proved is never put with what is not. */
function identity({ kind, key, doubts }: Finding): string {
  return JSON.stringify([kind, key, doubts.length === 0]);
}

/** Names that go between the same owners in the same classes share a sentence. */
function widerIdentity(group: readonly Finding[]): unknown {
  const [first] = group;
  if (first?.change.kind !== "owner" || first.kind === "stops") return group;
  const { before, after } = first.change;
  return identity({ ...first, key: [before, after, classesOf(group)] });
}

function causeOf(first: Finding, findings: readonly Finding[], classes: ClassMap): Cause {
  const ids = classesOf(findings);
  const changes = findings.map(({ change }) => change);
  const attributes = [
    ...new Set(changes.flatMap((one) => ("attribute" in one ? one.attribute : []))),
  ];
  const isOneClass = ids.length === 1;
  const said = first.word({
    classes: [
      isOneClass ? code(classOf(classes, first.change.classId).qualname) : classCount(ids.length),
    ],
    names: codeList(attributes),
    isOneClass,
    isOneName: attributes.length === 1,
  });
  const phrases = [...said, "."];
  const doubts = distinctDoubts(findings.flatMap((finding) => finding.doubts));
  return {
    kind: first.kind,
    sentence: phrases.map((phrase) => (typeof phrase === "string" ? phrase : phrase.code)).join(""),
    phrases,
    classes: ids,
    attributes,
    certain: doubts.length === 0,
    doubts,
    changes,
  };
}

/** The worst kind first, and within a kind what is proved, then what reaches most classes. */
export function causesOf(changes: readonly Change[], before: ClassMap, after: ClassMap): Cause[] {
  const findings = new Findings({ before, after });
  const groups = groupedBy(
    changes.flatMap((change) => findings.of(change)),
    identity,
  );
  return [...groupedBy(groups.values(), widerIdentity).values()]
    .flatMap((alike) => {
      const all = alike.flat();
      const [first] = all;
      return first ? causeOf(first, all, first.kind === "removed" ? before : after) : [];
    })
    .sort(
      (a, b) =>
        CAUSE_KINDS.indexOf(a.kind) - CAUSE_KINDS.indexOf(b.kind) ||
        Number(b.certain) - Number(a.certain) ||
        b.classes.length - a.classes.length,
    );
}
