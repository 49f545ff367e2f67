import { lazy, Suspense, useState, type ReactNode } from "react";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import "./EditorPane.css";

const CodeEditor = lazy(() => import("./CodeEditor"));

export function EditorPane(): ReactNode {
  // Tab indents here, so whoever presses it is told of the way out.
  const [showsExit, setShowsExit] = useState(false);
  return (
    <section
      className="editor-pane"
      aria-label="Editor"
      onKeyUp={({ key }) => key !== "Shift" && setShowsExit(key === "Tab")}
      onBlur={() => setShowsExit(false)}
    >
      <ErrorBoundary part="the editor">
        <Suspense fallback={<p className="editor-loading quiet">Loading the editor…</p>}>
          <CodeEditor />
        </Suspense>
      </ErrorBoundary>
      {showsExit && (
        <p className="editor-exit">
          <kbd>F6</kbd> leaves the editor
        </p>
      )}
    </section>
  );
}
