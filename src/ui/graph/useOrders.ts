import { useMemo } from "react";
import { drawnOrders, orderRoutes, type DrawnOrder } from "../../export/drawnOrders";
import type { ClassInfo } from "../../model/classes";
import { useOrderView } from "../../state/orderView";
import type { Scene } from "./useScene";

export type { DrawnOrder };

export function useOrders(
  scene: Scene | null,
  selected: ClassInfo | undefined,
  attribute: string | null,
): DrawnOrder[] {
  const { shown, step } = useOrderView();
  const [classes, layout] = [scene?.classes, scene?.layout];
  const routes = useMemo(
    () => classes && layout && selected && orderRoutes(classes, layout, selected),
    [classes, layout, selected],
  );
  return classes ? drawnOrders(classes, { selected, attribute, shown, step }, routes) : [];
}
