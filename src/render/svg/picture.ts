import { classOf, isCertain } from "../../core/model/classes";
import type { Spotlight } from "../../core/model/spotlight";
import { classFace, lineageOf, objectFace } from "../cards/face";
import { drawnOrders, orderRoutes, type DrawnOrder } from "../figure/drawnOrders";
import type { PlacedFigure } from "../figure/figure";
import { boundsOf, boxBetween, type Box, type Point } from "../layout/geometry";
import { entry, type Layout } from "../layout/graph";
import { numberedEdges } from "../layout/marks";
import { routeArrows } from "../layout/routes/orders";
import { cardMarkup, unknownPart } from "./cards/card";
import { onLines, placed, svgDocument, type Picture } from "./document";
import { element } from "./elements";
import { legend, linesIn } from "./legend";
import { edgeLabel, edgeLine, lineMarkers, linkLabel, linkLine } from "./lines";
import { hopMarker, orderBadges, orderPath } from "./orders";
import { SPOTLIGHT_MARKER, spotlightArrow, spotlightMarks } from "./spotlight";

/** Also the room for the badges, which overhang the cards. */
const MARGIN = 32;
const LEGEND_GAP = 24;

/** A spotlight, laid out. */
interface Lit {
  arrows: { arrow: Spotlight["arrows"][number]; points: Point[]; path: string }[];
  marks: { markup: string; box: Box }[];
}

/** Links and orders may run outside the layout's own size. */
function extentOf(layout: Layout, orders: readonly DrawnOrder[], { arrows, marks }: Lit): Box {
  const links = layout.links ?? [];
  const routes = [...links, ...orders.flatMap(({ hops }) => hops), ...arrows];
  return boundsOf([
    { x: 0, y: 0, width: layout.width, height: layout.height },
    ...links.flatMap(({ labelBox }) => labelBox ?? []),
    ...marks.map(({ box }) => box),
    ...routes.flatMap(({ points }) => points.map((point) => boxBetween(point, point))),
  ]);
}

/** From the bottom layer to the top one. */
function graphMarkup(
  figure: PlacedFigure,
  orders: DrawnOrder[],
  lit: Lit,
  certain: boolean,
): string[] {
  const { classes, layout, selected, attribute } = figure;
  const selection = { selectedId: selected?.id, lineage: lineageOf(selected), attribute, orders };
  const { boxes, edges, links = [] } = layout;
  return [
    ...edges.map((edge) => edgeLine(edge, classes.get(edge.to)?.origin === "unknown")),
    ...links.map(linkLine),
    ...orders.flatMap(orderPath),
    ...lit.arrows.map(({ path, arrow }) => spotlightArrow(path, arrow.dashed)),
    ...links.map(linkLabel),
    ...numberedEdges(layout, figure.spotlight).map(edgeLabel),
    ...figure.cards.map((card) =>
      cardMarkup(classFace(card, classOf(classes, card.id), selection), entry(boxes, card.id)),
    ),
    ...figure.unknownParts.map(({ id }) => unknownPart(entry(boxes, id))),
    ...figure.objectCards.map((card) => cardMarkup(objectFace(card), entry(boxes, card.id))),
    ...orders.flatMap((order) => orderBadges(order, layout, certain)),
    ...lit.marks.map(({ markup }) => markup),
  ];
}

/** The graph with its legend, as a file that needs nothing else. */
export function svgPicture(figure: PlacedFigure): Picture {
  const { classes, layout, selected, spotlight } = figure;
  const lit: Lit = {
    arrows: routeArrows(layout, spotlight?.arrows ?? []),
    marks: spotlight ? spotlightMarks(spotlight, layout) : [],
  };
  const orders = spotlight
    ? []
    : drawnOrders(classes, figure, selected && orderRoutes(classes, layout, selected));
  const certain = !selected || isCertain(selected);
  const extent = extentOf(layout, orders, lit);
  const keys = legend(layout, orders, certain, extent.width, spotlight);
  const width = Math.ceil(Math.max(extent.width, keys.width)) + 2 * MARGIN;
  const height = Math.ceil(extent.height + (keys.height && LEGEND_GAP + keys.height)) + 2 * MARGIN;
  const markers = [
    ...linesIn(layout).flatMap(([kind]) => lineMarkers(kind)),
    ...orders.map(hopMarker),
    ...(spotlight ? [SPOTLIGHT_MARKER] : []),
  ];
  return svgDocument("Class graph", { width, height }, [
    element("defs", {}, onLines(markers)),
    placed(
      (width - extent.width) / 2 - extent.x,
      MARGIN - extent.y,
      graphMarkup(figure, orders, lit, certain),
    ),
    placed((width - keys.width) / 2, MARGIN + extent.height + LEGEND_GAP, keys.markup),
  ]);
}
