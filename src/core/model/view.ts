import type { ClassId } from "./classes";

export const SHOWN_ORDERS = ["depthFirst", "c3", "both"] as const;
export const DRAWER_VIEWS = [
  "lookup",
  "overrides",
  "traits",
  "subclass",
  "changes",
  "below",
] as const;
export const LAYERS = ["objects", "has", "delegates", "virtual", "metaclass"] as const;

export type ShownOrder = (typeof SHOWN_ORDERS)[number];
export type DrawerView = (typeof DRAWER_VIEWS)[number];
export type Layer = (typeof LAYERS)[number];

/** The layers that the user has switched on or off. The others follow the code. */
export type LayerChoices = Partial<Record<Layer, boolean>>;

/** Which classes the graph draws. By default all, or an overview of them if they are many. */
export interface GraphScope {
  /** Only this module or package, and what it inherits from. */
  module?: string;
  /** Only this class and its relatives. `object` stands for the classes that have none. */
  focus?: ClassId;
  /** The classes whose further subclasses the user has opened, in that order. */
  opened?: readonly ClassId[];
  /** Draws all the descendants of the class in focus, and not only the nearest. */
  wholeFamily?: boolean;
  /** Draws the classes however many they are. */
  everything?: boolean;
}
