import { useEffect, useRef, type ReactNode } from "react";
import { useView } from "../view/store";

/** One row of the traits view, which comes into sight when its badge is pressed. */
export function TraitSection({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactNode {
  const isAsked = useView(({ trait }) => trait === label);
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (!isAsked) return undefined;
    // A drawer that is just opening has no height until the next frame.
    const frame = requestAnimationFrame(() => element.current?.scrollIntoView({ block: "start" }));
    return () => cancelAnimationFrame(frame);
  }, [isAsked]);
  return (
    <li ref={element} className="trait" aria-label={label} aria-current={isAsked}>
      <h3>{label}</h3>
      <div>{children}</div>
    </li>
  );
}
