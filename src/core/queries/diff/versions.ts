import type { Analysis } from "../../model/analysis";
import { classOf, type ClassId, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import type { ReadProblem } from "../../model/files";
import { causesOf } from "./causes";
import { compareClasses } from "./compare";
import type { Cause, Change, Sides } from "./types";

/** One version of the code. */
export interface Version extends Pick<Analysis, "classes" | "diagnostics"> {
  unread: readonly ReadProblem[];
}

export interface Comparison {
  classes: Sides<ClassMap>;
  changes: Change[];
  causes: Cause[];
  /** The files of either version that could not be read whole. */
  broken: string[];
}

function brokenFiles({ diagnostics, unread }: Version): Set<string> {
  const files = diagnostics.filter(
    ({ code, severity }) => code === "syntax" && severity === "error",
  );
  return new Set([...files.map(({ file }) => file), ...unread.map(({ path }) => path)]);
}

function filesAlong(classes: ClassMap, id: ClassId | null): string[] {
  const info = id === null ? undefined : classes.get(id);
  return (info?.depthFirst ?? []).flatMap((one) => classOf(classes, one).source?.file ?? []);
}

/** Compares two versions. What seems to differ in a broken file may only have been lost in it. */
export function compareVersions(before: Version, after: Version): Comparison {
  const [wasBroken, isBroken] = [brokenFiles(before), brokenFiles(after)];
  const filesInDoubt = ({ kind, classId, formerId }: Change): string[] => {
    if (kind === "added") return [...wasBroken];
    if (kind === "removed") return [...isBroken];
    return [
      ...filesAlong(before.classes, formerId).filter((file) => wasBroken.has(file)),
      ...filesAlong(after.classes, classId).filter((file) => isBroken.has(file)),
    ];
  };
  const doubted = (change: Change): Change => {
    const more = filesInDoubt(change).map((subject): Doubt => ({ kind: "broken-file", subject }));
    const widen = (doubts: Doubt[]): Doubt[] => distinctDoubts([...doubts, ...more]);
    const doubts = widen(change.doubts);
    if (!("shift" in change)) return { ...change, doubts };
    return { ...change, doubts, shift: { ...change.shift, doubts: widen(change.shift.doubts) } };
  };
  const broken = [...new Set([...wasBroken, ...isBroken])];
  const found = compareClasses(before.classes, after.classes);
  const changes = broken.length > 0 ? found.map(doubted) : found;
  return {
    classes: { before: before.classes, after: after.classes },
    changes,
    causes: causesOf(changes, before.classes, after.classes),
    broken,
  };
}
