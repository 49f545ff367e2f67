import { Ban, Check } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { groupBy, type Layout } from "../../layout/graph";
import { routeArrows } from "../../layout/orderRoutes";
import type { Spotlight } from "../../state/spotlight";
import "./SpotlightMarks.css";

interface Props {
  spotlight: Spotlight;
  layout: Layout;
}

/** A card with several marks takes the first of these that it has. */
const TONES = ["blocked", "active", "done", "quiet"] as const;

export function SpotlightArrows({ spotlight: { arrows }, layout }: Props): ReactElement {
  const routed = useMemo(() => routeArrows(layout, arrows), [layout, arrows]);
  return (
    <svg className="graph-lines" data-order="spotlight" aria-hidden>
      <marker
        id="graph-spotlight-arrow"
        viewBox="-8 -5 10 10"
        markerWidth={10}
        markerHeight={10}
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path className="graph-hop-arrow" d="M1 0L-8 4.5V-4.5Z" />
      </marker>
      {routed.map(({ arrow, path }) => (
        <path
          key={`${arrow.from} ${arrow.to}`}
          className="graph-hop"
          data-dashed={arrow.dashed}
          d={path}
          markerEnd="url(#graph-spotlight-arrow)"
        />
      ))}
    </svg>
  );
}

export function SpotlightMarks({ spotlight, layout }: Props): ReactElement {
  return (
    <div aria-hidden>
      {[...groupBy(spotlight.marks, ({ id }) => id)].map(([id, marks]) => {
        const box = layout.boxes.get(id);
        if (!box) return null;
        const tone = TONES.find((each) => marks.some((mark) => mark.tone === each));
        const label = [...new Set(marks.map((mark) => mark.label))].filter(Boolean).join(" · ");
        return (
          <div
            key={id}
            className="graph-mark"
            data-tone={tone}
            data-class={id}
            style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
          >
            {label && (
              <span>
                {tone === "blocked" && <Ban size={12} />}
                {tone === "done" && <Check size={12} />}
                {label}
              </span>
            )}
          </div>
        );
      })}
    </div>
  );
}
