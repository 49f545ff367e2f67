import type { ReactNode } from "react";
import type { ClassInfo } from "../../core/model/classes";
import { describeDoubt } from "../../core/model/doubts";
import { remedyOf } from "../../core/model/doubts/remedies";
import { useAnalysis } from "../analysis/store";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { applyFix } from "../problems/fixes";

/** Why the order is not certain, with an offer to add the imports that were assumed. */
export function Doubts({ info }: { info: ClassInfo }): ReactNode {
  const diagnostics = useAnalysis((state) => state.analysis?.diagnostics);
  if (info.doubts.length === 0) return null;
  const imports = (diagnostics ?? [])
    .filter(({ code, classId }) => code === "unknown-base" && classId === info.id)
    .flatMap(({ fixes }) => fixes?.[0] ?? []);
  const remedies = [...new Set(info.doubts.flatMap((doubt) => remedyOf(doubt) ?? []))];
  const title = imports.length === 1 ? "Add the import" : "Add the imports";
  const addAll = (): void => applyFix({ title, edits: imports.flatMap(({ edits }) => edits) });
  return (
    <Notice tone="doubt" title="This order is not certain.">
      {info.doubts.map(describeDoubt).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {remedies.map((remedy) => (
        <p key={remedy} className="quiet">
          {remedy}
        </p>
      ))}
      {imports.length > 0 && (
        <p>
          <Button onClick={addAll}>{title}</Button>
        </p>
      )}
    </Notice>
  );
}
