import { memo, type ReactElement } from "react";
import type { LinkKind, RoutedLink } from "../../layout/graph";
import { roundedPath } from "../../layout/paths";
import "./Links.css";

const ARROW = "M-8 -4.5L-1 0L-8 4.5";

/** Each kind's marks, pointing right with the tip at the origin. */
const ENDS: Record<LinkKind, { start?: string; end?: string }> = {
  has: { start: "M0 0L-6.5 4.5L-13 0L-6.5 -4.5Z", end: ARROW },
  delegates: { end: `${ARROW}M-14 -4.5L-7 0L-14 4.5` },
  virtual: { end: "M-1 0L-11 5.5V-5.5Z" },
  instance: { start: ARROW },
  holds: { start: "M0 0a3 3 0 1 0 -6 0a3 3 0 1 0 6 0Z", end: ARROW },
};

/** The arrowheads that every `LinkLine` on the page refers to. */
function LinkMarkers(): ReactElement[] {
  return Object.entries(ENDS).flatMap(([kind, ends]) =>
    Object.entries(ends).map(([end, shape]) => (
      <marker
        key={`${kind} ${end}`}
        id={`graph-${kind}-${end}`}
        className="graph-link-mark"
        data-style={kind}
        data-filled={end === "start" && shape !== ARROW}
        markerUnits="userSpaceOnUse"
        orient="auto-start-reverse"
        overflow="visible"
      >
        <path d={shape} />
      </marker>
    )),
  );
}

export function LinkLine({ kind, points }: Pick<RoutedLink, "kind" | "points">): ReactElement {
  // Drawn from the class, so that the dots of lines that share a stretch fall together.
  const path = roundedPath(kind === "instance" ? points.toReversed() : points);
  return (
    <path
      className="graph-link-line"
      data-style={kind}
      d={path}
      markerStart={ENDS[kind].start && `url(#graph-${kind}-start)`}
      markerEnd={ENDS[kind].end && `url(#graph-${kind}-end)`}
    />
  );
}

export const Links = memo(function Links({
  links,
}: {
  links: readonly RoutedLink[];
}): ReactElement {
  return (
    <svg className="graph-lines" aria-hidden>
      <LinkMarkers />
      {links.map(({ kind, from, to, points, label, labelBox }) => (
        <g key={`${kind} ${from} ${to}`} className="graph-link" data-kind={kind} data-style={kind}>
          <LinkLine kind={kind} points={points} />
          {labelBox && (
            <text x={labelBox.x} y={labelBox.y + labelBox.height / 2}>
              {label}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
});
