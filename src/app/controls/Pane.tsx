import type { ReactNode } from "react";
import "./Pane.css";

interface Props {
  /** The region's accessible name. */
  name: string;
  heading?: ReactNode;
  tools?: ReactNode;
  className?: string;
  /** The body is scrolled back to its top when this changes. */
  subject?: string;
  children: ReactNode;
}

/** A named region, with a fixed header over a body that scrolls. */
export function Pane({
  name,
  heading = name,
  tools,
  className = "",
  subject,
  children,
}: Props): ReactNode {
  return (
    <section className={`pane ${className}`} aria-label={name}>
      <div className="pane-header">
        <h2>{heading}</h2>
        {tools}
      </div>
      <div className="pane-body" key={subject}>
        {children}
      </div>
    </section>
  );
}
