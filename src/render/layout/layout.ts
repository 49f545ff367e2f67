import { gatherCombs, spreadCombs, type CombShape } from "./family/combs";
import { layoutFamily, type Spacing } from "./family/family";
import { placeSeats } from "./family/seats";
import { boundsOf, moved, scaleToFit, type Size } from "./geometry";
import { families, type Graph, type Layout } from "./graph";
import { pack } from "./pack";
import { routeLinks } from "./routes/links";

interface Style extends Spacing {
  comb: CombShape;
}

const ROOMY: Style = { across: 64, down: 80, widest: Infinity, comb: { fewest: 5, columns: 2 } };
const MEDIUM: Style = { across: 44, down: 72, widest: Infinity, comb: { fewest: 4, columns: 2 } };
const TIGHT: Style = { across: 26, down: 44, widest: Infinity, comb: { fewest: 3, columns: 2 } };
const NARROW_COMBS: CombShape[] = [
  { fewest: 3, columns: 1 },
  { fewest: 2, columns: 1 },
];
const FAMILY_GAP = 28;

/** Below this scale, it is worth bending the layers to make the names larger. */
const READABLE_SCALE = 0.78;
/** Layer widths to try, as multiples of the view's. */
const LAYER_WIDTHS = [Infinity, 1.6, 1.4, 1.2, 1];
/** A less plain style has to make the graph this much larger to be chosen. */
const WORTHWHILE_GAIN = 1.04;
/** A larger graph is read by zooming in, whatever its style, and is slow to lay out many times. */
const MOST_NODES_TO_RESTYLE = 80;
/** The share by which the number of nodes may change before the style is chosen again. */
const GROWTH_TO_RESTYLE = 0.25;

function plainStyle(nodeCount: number): Style {
  if (nodeCount <= 6) return ROOMY;
  return nodeCount <= 16 ? MEDIUM : TIGHT;
}

/** Styles that trade width for height, the plainest first. */
function narrowStyles(plain: Style, view: Size): Style[] {
  const styles = LAYER_WIDTHS.flatMap((factor) =>
    [plain.comb, ...NARROW_COMBS].map((comb) => ({ ...plain, comb, widest: factor * view.width })),
  );
  return styles.slice(1);
}

/** The families of the last layout in one style, by their JSON. */
type FamilyLayouts = Map<string, Layout>;

function layoutWithCombs(family: Graph, style: Style): Layout {
  const { graph, combs } = gatherCombs(family, style.comb);
  return spreadCombs(layoutFamily(graph, style), combs);
}

/** Lays out each family that is not `known` yet, and packs them to the shape of the view. */
function layoutIn(
  style: Style,
  graph: Graph,
  view: Size,
  known: FamilyLayouts = new Map(),
): Layout {
  if (graph.nodes.length === 0) return { boxes: new Map(), edges: [], width: 0, height: 0 };
  const earlier = new Map(known);
  known.clear();
  const parts = families(graph).map((family) => {
    const key = JSON.stringify(family);
    const part = earlier.get(key) ?? layoutWithCombs(family, style);
    known.set(key, part);
    return part;
  });
  const placed = pack(parts, view.width / view.height, FAMILY_GAP);
  const { width, height } = boundsOf(placed);
  const boxes = placed.flatMap((part) =>
    [...part.boxes].map(([id, box]) => [id, moved(box, part)] as const),
  );
  const edges = placed.flatMap((part) =>
    part.edges.map((edge) => ({ ...edge, points: edge.points.map((point) => moved(point, part)) })),
  );
  return { boxes: new Map(boxes), edges, width, height };
}

/** The plainest style that is readable in `view`, or else the one that comes closest. */
function chooseStyle(graph: Graph, view: Size): Style {
  const plain = plainStyle(graph.nodes.length);
  if (graph.nodes.length > MOST_NODES_TO_RESTYLE) return plain;
  const scaleOf = (style: Style): number => scaleToFit(layoutIn(style, graph, view), view);
  let best = { style: plain, scale: scaleOf(plain) };
  for (const style of narrowStyles(plain, view)) {
    if (best.scale >= READABLE_SCALE) break;
    const scale = scaleOf(style);
    if (scale > best.scale * WORTHWHILE_GAIN) best = { style, scale };
  }
  return best.style;
}

function withLayers(layout: Layout, { links = [], seats = [] }: Graph): Layout {
  const seated = placeSeats(layout, seats);
  const routed = routeLinks(seated, links);
  const labels = routed.flatMap(({ labelBox }) => labelBox ?? []);
  const width = Math.max(seated.width, ...labels.map((box) => box.x + box.width));
  return { ...seated, width, links: routed };
}

export function layoutGraph(graph: Graph, view: Size): Layout {
  return withLayers(layoutIn(chooseStyle(graph, view), graph, view), graph);
}

/** Lays out the edits of one graph in one style, so that the picture holds still. */
export class SteadyLayout {
  private chosen: { style: Style; view: Size; nodeCount: number } | null = null;
  private readonly known: FamilyLayouts = new Map();

  layout(graph: Graph, view: Size): Layout {
    const nodeCount = graph.nodes.length;
    if (!this.chosen || Math.abs(nodeCount / this.chosen.nodeCount - 1) > GROWTH_TO_RESTYLE) {
      this.chosen = { style: chooseStyle(graph, view), view, nodeCount };
      this.known.clear();
    }
    return withLayers(layoutIn(this.chosen.style, graph, this.chosen.view, this.known), graph);
  }
}
