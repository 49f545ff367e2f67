import { create } from "zustand";
import type { Layer, LayerChoices } from "../../core/model/view";

export const useGraphView = create<{ choices: LayerChoices }>(() => ({ choices: {} }));

export function chooseLayer(layer: Layer, on: boolean): void {
  useGraphView.setState(({ choices }) => ({ choices: { ...choices, [layer]: on } }));
}
