import type { ClassId, ClassInfo, ClassMap } from "../../core/model/classes";
import type { ShownOrder } from "../../core/model/view";
import { findDefinition, type Definition } from "../../core/queries/lookup/owners";
import { underC3 } from "../../core/queries/orders/classic";
import { firstDivergence } from "../../core/queries/orders/compare";
import type { Layout } from "../layout/graph";
import type { OrderKind } from "../layout/marks";
import { routeOrders, type Hop } from "../layout/routes/orders";

/** An order of the selected class, as far as playback has reached. */
export interface DrawnOrder {
  kind: OrderKind;
  reached: ClassId[];
  hops: Hop[];
  /** The position that playback is at, from 0. */
  current: number | null;
  /** Where the search for the selected attribute stops, once it has been reached. */
  stop: Definition | null;
}

export interface OrderChoice {
  selected: ClassInfo | undefined;
  attribute: string | null;
  shown: ShownOrder;
  /** How many classes of each order playback has reached; null shows them all. */
  step: number | null;
}

/** Depth-first's, then C3's. */
type Routes = [Hop[], Hop[]];

/** Routing is slow, and many a key leaves both the layout and the orders as they were. */
const lastRoutes = new WeakMap<Layout, { orders: string; routes: Routes }>();

export function orderRoutes(classes: ClassMap, layout: Layout, selected: ClassInfo): Routes {
  const { depthFirst, mro } = underC3(classes, selected);
  const orders = JSON.stringify([depthFirst, mro]);
  const last = lastRoutes.get(layout);
  const routes = last?.orders === orders ? last.routes : routeOrders(layout, depthFirst, mro ?? []);
  lastRoutes.set(layout, { orders, routes });
  return routes;
}

export function drawnOrders(
  classes: ClassMap,
  { selected, attribute, shown, step }: OrderChoice,
  [depthFirstHops, c3Hops]: Routes = [[], []],
): DrawnOrder[] {
  if (!selected) return [];
  const info = underC3(classes, selected);
  const draw = (kind: OrderKind, order: ClassId[] | null, hops: Hop[]): DrawnOrder[] => {
    if (!order || (shown !== "both" && shown !== kind)) return [];
    const reached = order.slice(0, step ?? order.length);
    return [
      {
        kind,
        reached,
        hops: hops.filter((hop) => hop.position < reached.length),
        current: step === null ? null : step - 1,
        stop: attribute === null ? null : findDefinition(classes, reached, attribute),
      },
    ];
  };
  // Orders that agree have one route, which is drawn once.
  const merged = shown === "both" && info.mro && firstDivergence(info) === null;
  return [
    ...draw("depthFirst", info.depthFirst, merged ? [] : depthFirstHops),
    ...draw("c3", info.mro, c3Hops),
  ];
}
