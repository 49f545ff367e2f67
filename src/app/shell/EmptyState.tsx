import type { ReactNode } from "react";
import { useAnalysis } from "../analysis/store";
import { Button } from "../controls/Button";
import { loadFirstExample } from "../examples/first";
import { isBlank, isProject, useWorkspace } from "../workspace/store";
import { Logo } from "./Logo";
import "./EmptyState.css";

/** Covers the graph while there is no class to draw. */
export function EmptyState(): ReactNode {
  const analysis = useAnalysis((state) => state.analysis);
  const failure = useAnalysis((state) => state.failure);
  const blank = useWorkspace(({ files }) => isBlank(files));
  const project = useWorkspace(isProject);
  if (!analysis || [...analysis.classes.values()].some((info) => info.source)) return null;
  if (failure !== null) {
    return (
      <div className="empty-state" role="alert">
        <Logo size={44} />
        <h2>This code was not analysed</h2>
        <p className="quiet">{failure}</p>
      </div>
    );
  }
  const broken = analysis.diagnostics.find(({ code }) => code === "syntax");
  return (
    <div className="empty-state" role="status">
      <Logo size={44} />
      <h2>{blank ? "Paste some Python classes" : "No classes in this code yet"}</h2>
      <p className="quiet">
        {broken && !blank
          ? `Line ${broken.line}${project ? ` of ${broken.file}` : ""} is not valid Python, which may be hiding a class.`
          : "Each class statement becomes a card here as you type. Your code stays on this machine."}
      </p>
      {blank ? (
        <Button onClick={loadFirstExample}>Load an example</Button>
      ) : (
        <pre>{"class Animal: ...\nclass Dog(Animal): ..."}</pre>
      )}
    </div>
  );
}
