import { Component, type ReactNode } from "react";
import { errorMessage } from "../../core/model/errors";
import { Notice } from "./Notice";

interface Props {
  /** What it guards, as in "the editor". */
  part: string;
  children: ReactNode;
}

interface State {
  message: string | null;
}

/** Keeps a fault in one pane from taking the page, and the user's code, with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { message: null };

  static getDerivedStateFromError(error: unknown): State {
    return { message: errorMessage(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <Notice tone="error" title={`Could not show ${this.props.part}.`}>
        Copy your code, then reload the page.
        <pre>{this.state.message}</pre>
      </Notice>
    );
  }
}
