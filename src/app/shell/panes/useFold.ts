import { useCallback, useState } from "react";
import { usePanelRef, type PanelProps } from "react-resizable-panels";

export interface Fold {
  folded: boolean;
  toggle: () => void;
  unfold: () => void;
  /** Props for the panel that folds. */
  panel: Pick<PanelProps, "collapsible" | "onResize"> & {
    panelRef: ReturnType<typeof usePanelRef>;
  };
}

export function useFold(): Fold {
  const panelRef = usePanelRef();
  const [folded, setFolded] = useState(false);
  const onResize = (): void => setFolded(panelRef.current?.isCollapsed() ?? false);
  const unfold = useCallback(() => panelRef.current?.expand(), [panelRef]);
  return {
    folded,
    toggle: () => (folded ? panelRef.current?.expand() : panelRef.current?.collapse()),
    unfold,
    panel: { collapsible: true, panelRef, onResize },
  };
}
