import { lazy, Suspense, type ReactNode } from "react";
import { ErrorBoundary } from "../controls/ErrorBoundary";
import "./EditorPane.css";

const CodeEditor = lazy(() => import("./CodeEditor"));

export function EditorPane(): ReactNode {
  return (
    <section className="editor-pane" aria-label="Editor">
      <ErrorBoundary part="the editor">
        <Suspense fallback={<p className="editor-loading quiet">Loading the editor…</p>}>
          <CodeEditor />
        </Suspense>
      </ErrorBoundary>
    </section>
  );
}
