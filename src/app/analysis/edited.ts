import { useEffect, useState } from "react";
import type { Analysis } from "../../core/model/analysis";
import type { TextEdit } from "../../core/model/diagnostics";
import { errorMessage } from "../../core/model/errors";
import { applyEdits } from "../../core/model/textEdits";
import { useWorkspace } from "../workspace/store";
import { analyzeAside } from "./aside";
import { useAnalysis } from "./store";

/** Analyses the analysed code as it would be after some edits. */
export function analyzeEdited(edits: readonly TextEdit[], signal: AbortSignal): Promise<Analysis> {
  const { files, python } = useAnalysis.getState();
  const { dependencies } = useWorkspace.getState();
  const edited = files.map((file) => {
    const own = edits.filter((edit) => edit.file === file.path);
    return own.length > 0 ? { ...file, text: applyEdits(file.text, own) } : file;
  });
  return analyzeAside({ files: edited, dependencies, python }, signal);
}

export type Edited = { edit: TextEdit; before: Analysis } & (
  { after: Analysis } | { failure: string }
);

/** The latest result, which is that of an earlier edit or analysis while `isCurrent` is false. */
export function useEdited(edit: TextEdit | null): { result: Edited | null; isCurrent: boolean } {
  const before = useAnalysis((state) => state.original);
  const [result, setResult] = useState<Edited | null>(null);
  useEffect(() => {
    if (!edit || !before) return;
    const controller = new AbortController();
    analyzeEdited([edit], controller.signal).then(
      (after) => setResult({ edit, before, after }),
      (error: unknown) => {
        if (!controller.signal.aborted) setResult({ edit, before, failure: errorMessage(error) });
      },
    );
    return () => controller.abort();
  }, [edit, before]);
  return { result: edit && result, isCurrent: result?.edit === edit && result.before === before };
}
