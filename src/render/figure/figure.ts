import type { ClassMap } from "../../core/model/classes";
import type { Spotlight } from "../../core/model/spotlight";
import type { ClassDrawing } from "../layout/classGraph";
import type { Layout } from "../layout/graph";
import type { OrderChoice } from "./drawnOrders";

/** What a diagram shows: the cards, the lines between them, and the selection. */
export interface Figure extends ClassDrawing, OrderChoice {
  classes: ClassMap;
}

export interface PlacedFigure extends Figure {
  layout: Layout;
  /** In a picture, it takes the place of the orders. */
  spotlight?: Spotlight | null;
}
