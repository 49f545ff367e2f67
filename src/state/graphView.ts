import { create } from "zustand";

export const LAYERS = ["objects", "has", "delegates", "virtual", "metaclass"] as const;
export type Layer = (typeof LAYERS)[number];

/** The layers that the user has switched on or off. The others follow the code. */
export type LayerChoices = Partial<Record<Layer, boolean>>;

export const useGraphView = create<{ choices: LayerChoices }>(() => ({ choices: {} }));

export function chooseLayer(layer: Layer, on: boolean): void {
  useGraphView.setState(({ choices }) => ({ choices: { ...choices, [layer]: on } }));
}
