import { memo, type ReactElement } from "react";
import type { ClassId } from "../../../core/model/classes";
import type { RoutedEdge } from "../../../render/layout/graph";
import { BASE_ARROW, edgeLabelCentre, METACLASS_ARROW } from "../../../render/layout/marks";
import { edgePath } from "../../../render/layout/routes/paths";
import { Arrowhead } from "./Arrowhead";

interface EdgesProps {
  edges: readonly RoutedEdge[];
  /** The selected class and its ancestors, or null if nothing is selected. */
  lineage: ReadonlySet<ClassId> | null;
  unknown: ReadonlySet<ClassId>;
}

/** Each base's position. They are drawn apart from the edges, to stay on top of the orders. */
export function EdgeLabels({ edges }: Pick<EdgesProps, "edges">): ReactElement {
  return (
    <svg className="graph-lines graph-edge-labels" aria-hidden>
      {edges.map((edge) => {
        const centre = edgeLabelCentre(edge);
        return (
          centre && (
            <text
              key={`${edge.from} ${edge.to}`}
              style={{ translate: `${centre.x}px ${centre.y}px` }}
            >
              {edge.label}
            </text>
          )
        );
      })}
    </svg>
  );
}

export const Edges = memo(function Edges({ edges, lineage, unknown }: EdgesProps): ReactElement {
  return (
    <svg className="graph-lines" aria-hidden>
      <Arrowhead
        id="graph-base-arrow"
        className="graph-base-arrow"
        path={BASE_ARROW}
        size={14}
        back={12}
      />
      <Arrowhead
        id="graph-metaclass-arrow"
        className="graph-metaclass-arrow"
        path={METACLASS_ARROW}
        size={14}
        back={14}
      />
      {edges.map((edge) => (
        <g
          key={`${edge.from} ${edge.to}`}
          className="graph-edge"
          data-kind={edge.kind}
          data-receded={lineage !== null && !lineage.has(edge.from)}
          data-unknown={unknown.has(edge.to)}
        >
          <path d={edgePath(edge)} markerEnd={`url(#graph-${edge.kind}-arrow)`} />
        </g>
      ))}
    </svg>
  );
});
