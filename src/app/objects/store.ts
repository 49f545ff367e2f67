import { create } from "zustand";
import type { ObjectState } from "../../core/model/objects";
import { useView } from "../view/store";

interface ObjectsState {
  /** What the source shows at the chosen statement. */
  fromSource: readonly ObjectState[];
  /** What a run found, which takes the place of the former until the code is edited. */
  fromRun: readonly ObjectState[] | null;
}

export const useObjects = create<ObjectsState>(() => ({
  fromSource: [],
  fromRun: null,
}));

export function shownObjects({ fromSource, fromRun }: ObjectsState): readonly ObjectState[] {
  return fromRun ?? fromSource;
}

/** The selected object, as long as its class is the one in question. */
export function useSelectedObject(classId: string): ObjectState | undefined {
  const objectId = useView((state) => state.objectId);
  return useObjects((state) =>
    shownObjects(state).find(({ id, classId: own }) => id === objectId && own === classId),
  );
}
