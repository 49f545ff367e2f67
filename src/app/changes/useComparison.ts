import { useDeferredValue, useEffect, useMemo, useState } from "react";
import type { Analysis } from "../../core/model/analysis";
import { errorMessage } from "../../core/model/errors";
import { compareVersions, type Comparison } from "../../core/queries/diff/versions";
import { analyzeAside } from "../analysis/aside";
import { useAnalysis } from "../analysis/store";
import { useWorkspace, type OtherCode } from "../workspace/store";

type Outcome = { analysis: Analysis } | { failure: string };

/** Kept while the drawer shows something else, so that coming back costs nothing. */
const analyses = new WeakMap<OtherCode["request"], Analysis>();

function useOtherAnalysis(request: OtherCode["request"]): Outcome | null {
  const [latest, setLatest] = useState<[typeof request, Outcome] | null>(null);
  useEffect(() => {
    if (analyses.has(request)) return undefined;
    const work = new AbortController();
    analyzeAside(request, work.signal).then(
      (analysis) => {
        analyses.set(request, analysis);
        setLatest([request, { analysis }]);
      },
      (error: unknown) =>
        work.signal.aborted || setLatest([request, { failure: errorMessage(error) }]),
    );
    return () => work.abort();
  }, [request]);
  if (latest?.[0] === request) return latest[1];
  const analysis = analyses.get(request);
  return analysis ? { analysis } : null;
}

/** Follows the edits. Neither is given while the code is being analysed. */
export function useComparison(other: OtherCode): { comparison?: Comparison; failure?: string } {
  const outcome = useOtherAnalysis(other.request);
  const theirs = outcome && "analysis" in outcome ? outcome.analysis : null;
  const generation = useWorkspace((state) => state.generation);
  const unread = useWorkspace((state) => state.unread);
  const ownFailure = useAnalysis((state) => state.failure);
  const ours = useDeferredValue(
    useAnalysis((state) => (state.generation === generation ? state.original : null)),
  );
  const comparison = useMemo(() => {
    if (!ours || !theirs) return undefined;
    const [own, given] = [
      { ...ours, unread },
      { ...theirs, unread: other.unread },
    ];
    return other.isLater ? compareVersions(own, given) : compareVersions(given, own);
  }, [ours, theirs, unread, other]);
  const failure = outcome && "failure" in outcome ? outcome.failure : ownFailure;
  return failure ? { failure } : { comparison };
}
