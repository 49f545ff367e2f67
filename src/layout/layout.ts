import { gatherCombs, spreadCombs } from "./combs";
import { layoutFamily, type Spacing } from "./family";
import { boundsOf, moved } from "./geometry";
import { families, type Graph, type Layout } from "./graph";
import { pack } from "./pack";

interface Density extends Spacing {
  fewestInComb: number;
}

const ROOMY: Density = { across: 56, down: 72, fewestInComb: 5 };
const MEDIUM: Density = { across: 44, down: 68, fewestInComb: 4 };
const TIGHT: Density = { across: 32, down: 48, fewestInComb: 3 };
const FAMILY_GAP = 36;

function densityFor(nodeCount: number): Density {
  if (nodeCount <= 6) return ROOMY;
  return nodeCount <= 16 ? MEDIUM : TIGHT;
}

/** Lays out each family apart, and packs them for a view whose width over height is `aspect`. */
export function layoutGraph(graph: Graph, aspect: number): Layout {
  if (graph.nodes.length === 0) return { boxes: new Map(), edges: [], width: 0, height: 0 };
  const density = densityFor(graph.nodes.length);
  const parts = families(graph).map((family) => {
    const { graph: gathered, combs } = gatherCombs(family, density.fewestInComb);
    return spreadCombs(layoutFamily(gathered, density), combs);
  });
  const placed = pack(parts, aspect, FAMILY_GAP);
  const { width, height } = boundsOf(placed);
  const boxes = placed.flatMap((part) =>
    [...part.boxes].map(([id, box]) => [id, moved(box, part)] as const),
  );
  const edges = placed.flatMap((part) =>
    part.edges.map((edge) => ({ ...edge, points: edge.points.map((point) => moved(point, part)) })),
  );
  return { boxes: new Map(boxes), edges, width, height };
}
