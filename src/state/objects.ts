import { create } from "zustand";
import type { ObjectState } from "../model/objects";

interface ObjectsState {
  /** What the source shows at the chosen statement. */
  fromSource: readonly ObjectState[];
  /** What a run found, which takes the place of the former until the code is edited. */
  fromRun: readonly ObjectState[] | null;
  selectedId: string | null;
}

export const useObjects = create<ObjectsState>(() => ({
  fromSource: [],
  fromRun: null,
  selectedId: null,
}));

export function shownObjects({ fromSource, fromRun }: ObjectsState): readonly ObjectState[] {
  return fromRun ?? fromSource;
}
