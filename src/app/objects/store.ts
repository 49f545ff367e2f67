import { create } from "zustand";
import type { ObjectState } from "../../core/model/objects";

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

/** The selected object, as long as its class is the one in question. */
export function selectedObject(state: ObjectsState, classId: string): ObjectState | undefined {
  return shownObjects(state).find(
    ({ id, classId: own }) => id === state.selectedId && own === classId,
  );
}
