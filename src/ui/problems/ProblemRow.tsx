import { CircleX, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Diagnostic } from "../../model/diagnostics";
import { goTo } from "../../state/navigation";
import { select } from "../../state/selection";
import { useWorkspace } from "../../state/workspace";

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

export function ProblemRow({ diagnostic }: { diagnostic: Diagnostic }): ReactNode {
  const { severity, message, code, file, line, classId, attribute } = diagnostic;
  const manyFiles = useWorkspace(({ files }) => files.length > 1);
  const Icon = ICONS[severity];
  const show = (): void => {
    if (classId !== undefined) select(classId, attribute ?? null, "panel");
    goTo(diagnostic);
  };
  return (
    <li>
      <button type="button" className="problem" data-severity={severity} onClick={show}>
        <Icon size={14} role="img" aria-label={severity} />
        <span>
          {message}{" "}
          <span className="problem-place">
            {manyFiles ? `${file}:${line}` : `line ${line}`} · {code}
          </span>
        </span>
      </button>
    </li>
  );
}
