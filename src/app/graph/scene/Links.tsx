import { memo, type ReactElement } from "react";
import type { RoutedLink } from "../../../render/layout/graph";
import { LINK_ENDS, linkPath, OPEN_ARROW } from "../../../render/layout/marks";
import "./Links.css";

/** The arrowheads that every `LinkLine` on the page refers to. */
function LinkMarkers(): ReactElement[] {
  return Object.entries(LINK_ENDS).flatMap(([kind, ends]) =>
    Object.entries(ends).map(([end, shape]) => (
      <marker
        key={`${kind} ${end}`}
        id={`graph-${kind}-${end}`}
        className="graph-link-mark"
        data-style={kind}
        data-filled={end === "start" && shape !== OPEN_ARROW}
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
  return (
    <path
      className="graph-link-line"
      data-style={kind}
      d={linkPath({ kind, points })}
      markerStart={LINK_ENDS[kind].start && `url(#graph-${kind}-start)`}
      markerEnd={LINK_ENDS[kind].end && `url(#graph-${kind}-end)`}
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
