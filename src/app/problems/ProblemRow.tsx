import { CircleX, Info, TriangleAlert, Wrench } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import type { Diagnostic } from "../../core/model/diagnostics";
import { useEscape } from "../keyboard/useEscape";
import { goTo } from "../selection/navigation";
import { select } from "../view/actions";
import { isProject, useWorkspace } from "../workspace/store";
import { applyFix } from "./fixes";
import { hideProblem, showProblem, useShownProblem } from "./spotlight";

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

function HideOnEscape(): ReactNode {
  useEscape(hideProblem);
  return null;
}

export function ProblemRow({ diagnostic }: { diagnostic: Diagnostic }): ReactNode {
  const { severity, message, code, file, line, classId, attribute, fixes } = diagnostic;
  const manyFiles = useWorkspace(isProject);
  const shown = useShownProblem((state) => state.problem === diagnostic);
  const Icon = ICONS[severity];
  const show = ({ detail }: MouseEvent): void => {
    if (detail > 1) return;
    if (classId !== undefined) select(classId, attribute ?? null, "panel");
    goTo(diagnostic);
    if (shown) hideProblem();
    else showProblem(diagnostic);
  };
  return (
    <>
      {shown && <HideOnEscape />}
      <button
        type="button"
        className="problem"
        data-severity={severity}
        aria-current={shown}
        onClick={show}
      >
        <Icon size={14} role="img" aria-label={severity} />
        <span>
          {message}{" "}
          <span className="problem-place">
            {manyFiles ? `${file}:${line}` : `line ${line}`} · {code}
          </span>
        </span>
      </button>
      {fixes?.map((fix) => (
        <button
          key={fix.title}
          type="button"
          className="problem-fix" // The second click of a double click would meet the changed code, or the next problem's fix.
          onClick={({ detail }) => detail <= 1 && applyFix(fix)}
        >
          <Wrench size={13} aria-hidden />
          {fix.title}
        </button>
      ))}
    </>
  );
}
