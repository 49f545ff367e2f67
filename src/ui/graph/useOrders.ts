import { useMemo } from "react";
import { routeOrders, type Hop } from "../../layout/orderRoutes";
import type { ClassId, ClassInfo } from "../../model/classes";
import { underC3 } from "../../query/classic";
import { firstDivergence } from "../../query/orders";
import { findDefinition, type Definition } from "../../query/owners";
import { useOrderView } from "../../state/orderView";
import type { Scene } from "./useScene";

export type OrderKind = "depthFirst" | "c3";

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

export function useOrders(
  scene: Scene | null,
  info: ClassInfo | undefined,
  attribute: string | null,
): DrawnOrder[] {
  const { shown, step } = useOrderView();
  const layout = scene?.layout;
  const selected = scene && info ? underC3(scene.classes, info) : undefined;
  const [depthFirstHops, c3Hops] = useMemo(
    () =>
      layout && selected ? routeOrders(layout, selected.depthFirst, selected.mro ?? []) : [[], []],
    [layout, selected],
  );
  const draw = (
    kind: OrderKind,
    order: ClassId[] | null | undefined,
    hops: Hop[],
  ): DrawnOrder[] => {
    if (!scene || !order || (shown !== "both" && shown !== kind)) return [];
    const reached = order.slice(0, step ?? order.length);
    return [
      {
        kind,
        reached,
        hops: hops.filter((hop) => hop.position < reached.length),
        current: step === null ? null : step - 1,
        stop: attribute === null ? null : findDefinition(scene.classes, reached, attribute),
      },
    ];
  };
  // Orders that agree have one route, which is drawn once.
  const merged = shown === "both" && selected?.mro && firstDivergence(selected) === null;
  return [
    ...draw("depthFirst", selected?.depthFirst, merged ? [] : depthFirstHops),
    ...draw("c3", selected?.mro, c3Hops),
  ];
}
