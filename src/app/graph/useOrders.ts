import { useMemo } from "react";
import type { ClassInfo } from "../../core/model/classes";
import { drawnOrders, orderRoutes, type DrawnOrder } from "../../render/figure/drawnOrders";
import { useAfterPaint } from "../controls/afterPaint";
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
  const latest = useMemo(() => ({ scene, selected }), [scene, selected]);
  const earlier = useAfterPaint(latest);
  // Routing is slow, so after an edit the cards are painted first.
  const isEdit =
    earlier.scene !== scene &&
    earlier.scene?.generation === scene?.generation &&
    earlier.scene?.framing === scene?.framing;
  const routed = isEdit ? earlier : latest;
  const routes = useMemo(() => {
    const { scene: drawn, selected: info } = routed;
    return drawn && info ? orderRoutes(drawn.classes, drawn.layout, info) : undefined;
  }, [routed]);
  const classes = scene?.classes;
  return classes ? drawnOrders(classes, { selected, attribute, shown, step }, routes) : [];
}
