import { dequal } from "dequal/lite";
import { byPlace } from "../checks/runChecks";
import type { Analysis, AnalysisRequest } from "../model/analysis";
import type { ClassInfo } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Redone } from "./rerun";

const MOST_EDITED_FILES = 4;

/** For each edited file, its lines before and after. */
type Edits = ReadonlyMap<string, { before: string[]; after: string[] }>;

/** Null unless the only difference is in the text of a few files. */
export function editsBetween(before: AnalysisRequest, after: AnalysisRequest): Edits | null {
  const isSameProject =
    before.python === after.python &&
    dequal(before.dependencies, after.dependencies) &&
    before.files.length === after.files.length &&
    before.files.every(({ path }, index) => path === after.files[index]?.path);
  if (!isSameProject) return null;
  const edits = before.files.flatMap(({ path, text }, index) => {
    const now = after.files[index]?.text ?? text;
    return now === text
      ? []
      : [[path, { before: text.split("\n"), after: now.split("\n") }] as const];
  });
  return edits.length <= MOST_EDITED_FILES ? new Map(edits) : null;
}

function byFile({ source: a }: ClassInfo, { source: b }: ClassInfo): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return a.file < b.file ? -1 : Number(a.file > b.file);
}

/** Puts what has been read again in the place of the edited files' part of an analysis. */
export function withRedone(last: Analysis, redone: Redone, edits: Edits): Analysis {
  const kept = [...last.classes.values()]
    .filter(({ id }) => !redone.classes.has(id))
    // Other files may still mention a class that has gone, so it stays, but as no source class.
    .map((info): ClassInfo =>
      info.source && edits.has(info.source.file)
        ? { ...info, origin: "library", source: undefined }
        : info,
    );
  const infos = [...kept, ...redone.classes.values()].sort(byFile);

  // The checks need the whole project, so their findings stay on the lines that are as they were.
  const stillStanding = (found: Diagnostic): Diagnostic[] => {
    const edit = edits.get(found.file);
    if (!edit) return [found];
    const isFromCheck = found.severity !== "error" && found.code !== "unknown-base";
    const isUnmoved = edit.before[found.line - 1] === edit.after[found.line - 1];
    return isFromCheck && isUnmoved ? [{ ...found, fixes: undefined }] : [];
  };
  return {
    ...last,
    classes: new Map(infos.map((info) => [info.id, info])),
    diagnostics: [...last.diagnostics.flatMap(stillStanding), ...redone.diagnostics].sort(byPlace),
    isPreview: true,
  };
}
