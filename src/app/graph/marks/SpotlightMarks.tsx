import { Ban, Check } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { mergedMarks, type Spotlight } from "../../../core/model/spotlight";
import type { Layout } from "../../../render/layout/graph";
import { HOP_ARROW } from "../../../render/layout/marks";
import { routeArrows } from "../../../render/layout/routes/orders";
import { Arrowhead } from "../scene/Arrowhead";
import "./SpotlightMarks.css";

interface Props {
  spotlight: Spotlight;
  layout: Layout;
}

export function SpotlightArrows({ spotlight: { arrows }, layout }: Props): ReactElement {
  const routed = useMemo(() => routeArrows(layout, arrows), [layout, arrows]);
  return (
    <svg className="graph-lines" data-order="spotlight" aria-hidden>
      <Arrowhead
        id="graph-spotlight-arrow"
        className="graph-hop-arrow"
        path={HOP_ARROW}
        size={10}
        back={8}
      />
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
