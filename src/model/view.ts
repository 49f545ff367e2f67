import type { ClassId } from "./classes";

export const SHOWN_ORDERS = ["depthFirst", "c3", "both"] as const;
export const DRAWER_VIEWS = ["lookup", "overrides", "traits", "subclass"] as const;
export const LAYERS = ["objects", "has", "delegates", "virtual", "metaclass"] as const;

export type ShownOrder = (typeof SHOWN_ORDERS)[number];
export type DrawerView = (typeof DRAWER_VIEWS)[number];
export type Layer = (typeof LAYERS)[number];

/** The layers that the user has switched on or off. The others follow the code. */
export type LayerChoices = Partial<Record<Layer, boolean>>;

/** What is selected and opened, as an example, a link or saved work holds it. */
export interface View {
  classId?: ClassId;
  attribute?: string;
  order?: ShownOrder;
  /** Whether the rule that tutorials teach has its column. */
  tutorial?: boolean;
  drawer?: DrawerView;
  query?: string;
  layers?: LayerChoices;
  /** The position of the statement slider. By default it is at the end. */
  moment?: number;
}
