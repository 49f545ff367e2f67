import { create } from "zustand";
import type { Diagnostic } from "../../core/model/diagnostics";
import { useAnalysis } from "../analysis/store";
import { showSpotlight } from "../selection/spotlight";
import { onSelection, useView } from "../view/store";

export const useShownProblem = create<{ problem: Diagnostic | null; hide?: () => void }>(() => ({
  problem: null,
}));

export function hideProblem(): void {
  const { problem, hide } = useShownProblem.getState();
  hide?.();
  if (problem) useShownProblem.setState({ problem: null }, true);
}

/** Marks the classes that a problem names, until the user turns to something else. */
export function showProblem(problem: Diagnostic): void {
  hideProblem();
  const { classId, code, severity, related = [] } = problem;
  // The two orders are the best picture of their own difference.
  if (classId === undefined || code === "orders-differ") return;
  const own = related.some(({ id }) => id === classId) ? [] : [{ id: classId, label: code }];
  const tone = severity === "info" ? "quiet" : "blocked";
  const hide = showSpotlight({
    marks: [...own, ...related].map((mark) => ({
      ...mark,
      tone: mark.id === classId ? tone : "active",
    })),
    arrows: [],
    legend: { title: `Problem on line ${problem.line}` },
  });
  useShownProblem.setState({ problem, hide });
}

export function hideProblemOnChange(): void {
  useAnalysis.subscribe(hideProblem);
  useView.subscribe((now, before) => {
    if (now.order !== before.order || now.step !== before.step) hideProblem();
  });
  onSelection(hideProblem);
}
