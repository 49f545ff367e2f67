import { READABLE_SCALE } from "../cards/metrics";
import { amendLayers, type Plan } from "./family/amend";
import { combId, gatherCombs, spreadCombs } from "./family/combs";
import { gapsFor, layoutFamily, planFamily } from "./family/family";
import { placeSeats } from "./family/seats";
import { boundsOf, moved, type Point, type Size } from "./geometry";
import { entry, families, groupBy, type Graph, type Layout } from "./graph";
import { keepPlaces } from "./keepPlaces";
import { pack } from "./pack";
import { routeLinks } from "./routes/links";
import { chooseStyle, type Style } from "./styles";

const FAMILY_GAP = 28;
/** The share by which the number of nodes may change before all is laid out anew. */
const GROWTH_TO_RESTYLE = 0.25;
/** So few cards are followed at a glance when they move, and their symmetry is worth more. */
const MOST_NODES_TO_REARRANGE = 6;
const MOST_NEWCOMERS = 4;
/** How much wider a newcomer may make its family, before it takes a lower layer. */
const SPREAD = 1.1;

/** One family, laid out. */
interface Part extends Layout {
  family: Graph;
  plan: Plan;
}

/** The most that can be read across the view. */
function readableWidth(view: Size): number {
  return Math.floor(view.width / READABLE_SCALE);
}

function freshPart(family: Graph, style: Style, view: Size): Part {
  const { graph, combs } = gatherCombs(family, style.comb);
  const plan = planFamily(graph, style, readableWidth(view));
  return { ...spreadCombs(layoutFamily(plan), combs), family, plan };
}

function baseLists({ edges }: Graph): Map<string, string[]> {
  const upward = groupBy(edges, (edge) => edge.from);
  return new Map([...upward].map(([id, own]) => [id, own.map(({ to }) => to)]));
}

/** Bases stand in their declared order, so changing it has to show. */
function hasSwappedBases(now: Graph, before: Graph): boolean {
  const former = baseLists(before);
  return [...baseLists(now)].some(([id, bases]) => {
    const places = bases.map((base) => former.get(id)?.indexOf(base) ?? -1).filter((at) => at >= 0);
    return places.some((place, index) => place < (places[index - 1] ?? 0));
  });
}

/** An edit of `before` in which its cards stay where they are. Null if too much has changed. */
function amendedPart(
  family: Graph,
  before: Part,
  formerId: (id: string) => string,
  style: Style,
  view: Size,
): Part | null {
  const newcomers = family.nodes.filter(({ id }) => !before.boxes.has(formerId(id)));
  if (family.nodes.length <= MOST_NODES_TO_REARRANGE || newcomers.length > MOST_NEWCOMERS)
    return null;
  if (hasSwappedBases(family, before.family)) return null;
  const wasInComb = (id: string): boolean =>
    before.boxes.has(formerId(id)) && !before.plan.layers.slots.has(formerId(id));
  const { graph, combs } = gatherCombs(family, { ...style.comb, fewest: 1 }, wasInComb);
  const formerCombs = new Map(combs.map(({ node, base }) => [node.id, combId(formerId(base))]));
  const widest = Math.max(before.width, Math.min(readableWidth(view), before.width * SPREAD));
  const layers = amendLayers(
    graph,
    before.plan,
    (id) => formerCombs.get(id) ?? formerId(id),
    widest,
  );
  if (!layers) return null;
  const plan = { graph, layers, gaps: gapsFor(graph, layers, style.down, before.plan.gaps) };
  return { ...spreadCombs(layoutFamily(plan), combs), family, plan };
}

function freshParts(graph: Graph, style: Style, view: Size): (Part & Point)[] {
  if (graph.nodes.length === 0) return [];
  const parts = families(graph).map((family) => freshPart(family, style, view));
  return pack(parts, view.width / view.height, FAMILY_GAP);
}

function joined(parts: readonly (Layout & Point)[]): Layout {
  const { width, height } = boundsOf([{ x: 0, y: 0, width: 0, height: 0 }, ...parts]);
  const boxes = parts.flatMap((part) =>
    [...part.boxes].map(([id, box]) => [id, moved(box, part)] as const),
  );
  const edges = parts.flatMap((part) =>
    part.edges.map((edge) => ({ ...edge, points: edge.points.map((point) => moved(point, part)) })),
  );
  return { boxes: new Map(boxes), edges, width, height };
}

function withLayers(layout: Layout, { links = [], seats = [] }: Graph): Layout {
  const seated = placeSeats(layout, seats);
  const routed = routeLinks(seated, links);
  const labels = routed.flatMap(({ labelBox }) => labelBox ?? []);
  const width = Math.max(seated.width, ...labels.map((box) => box.x + box.width));
  return { ...seated, width, links: routed };
}

/** If one node has gone and one has come, it has been renamed. */
function formerIds(now: Graph, before: ReadonlyMap<string, unknown>): (id: string) => string {
  const ids = new Set(now.nodes.map(({ id }) => id));
  const [come, ...others] = [...ids].filter((id) => !before.has(id));
  const gone =
    ids.size === before.size &&
    others.length === 0 &&
    [...before.keys()].find((id) => !ids.has(id));
  return (id) => (gone && id === come ? gone : id);
}

/** Lays out the edits of one graph in one style, each from the last, so that the picture holds still. */
export class SteadyLayout {
  private chosen: { style: Style; view: Size; nodeCount: number } | null = null;
  private parts: (Part & Point)[] = [];

  layout(graph: Graph, view: Size): Layout {
    const nodeCount = graph.nodes.length;
    const { chosen } = this;
    if (!chosen || Math.abs(nodeCount - chosen.nodeCount) > chosen.nodeCount * GROWTH_TO_RESTYLE) {
      this.restyle(graph, view);
    } else if (nodeCount <= MOST_NODES_TO_REARRANGE) {
      this.parts = freshParts(graph, chosen.style, chosen.view);
    } else this.amend(graph, chosen.style, chosen.view);
    return withLayers(joined(this.parts), graph);
  }

  private restyle(graph: Graph, view: Size): void {
    const tried = new Map<Style, (Part & Point)[]>();
    const nodeCount = graph.nodes.length;
    const style = chooseStyle(nodeCount, view, (each) => {
      const parts = freshParts(graph, each, view);
      tried.set(each, parts);
      return placeSeats(joined(parts), graph.seats ?? []);
    });
    this.chosen = { style, view, nodeCount };
    this.parts = entry(tried, style);
  }

  private amend(graph: Graph, style: Style, view: Size): void {
    const homes = new Map(
      this.parts.flatMap((part) => [...part.boxes.keys()].map((id) => [id, part] as const)),
    );
    const formerId = formerIds(graph, homes);
    const parts = families(graph).map((family) => {
      const [before] = [...groupBy(family.nodes, ({ id }) => homes.get(formerId(id)))]
        .toSorted(([, a], [, b]) => b.length - a.length)
        .flatMap(([part]) => part ?? []);
      if (!before) return { ...freshPart(family, style, view), was: null };
      const isSame = JSON.stringify(family) === JSON.stringify(before.family);
      const part = isSame ? before : amendedPart(family, before, formerId, style, view);
      return { ...(part ?? freshPart(family, style, view)), was: { x: before.x, y: before.y } };
    });
    this.parts = keepPlaces(parts, view.width / view.height, FAMILY_GAP);
  }
}

export function layoutGraph(graph: Graph, view: Size): Layout {
  return new SteadyLayout().layout(graph, view);
}
