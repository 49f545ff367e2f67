import { Ban, Check } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { mergedMarks, type Spotlight } from "../../../core/model/spotlight";
import type { Layout } from "../../../render/layout/graph";
import { HOP_ARROW } from "../../../render/layout/marks";
import { routeArrows } from "../../../render/layout/routes/orders";
import "./SpotlightMarks.css";

interface Props {
  spotlight: Spotlight;
  layout: Layout;
}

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
        <path className="graph-hop-arrow" d={HOP_ARROW} />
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
      {mergedMarks(spotlight).map(({ id, tone, label }) => {
        const box = layout.boxes.get(id);
        if (!box) return null;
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
