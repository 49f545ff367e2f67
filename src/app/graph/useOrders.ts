import { useMemo } from "react";
import type { ClassInfo } from "../../core/model/classes";
import { drawnOrders, orderRoutes, type DrawnOrder } from "../../render/figure/drawnOrders";
import { useView } from "../view/store";
import type { Scene } from "./scene/useScene";

export type { DrawnOrder };

export function useOrders(
  scene: Scene | null,
  selected: ClassInfo | undefined,
  attribute: string | null,
): DrawnOrder[] {
  const shown = useView((state) => state.order);
  const step = useView((state) => state.step);
  const [classes, layout] = [scene?.classes, scene?.layout];
  const routes = useMemo(
    () => classes && layout && selected && orderRoutes(classes, layout, selected),
    [classes, layout, selected],
  );
  return classes ? drawnOrders(classes, { selected, attribute, shown, step }, routes) : [];
}
