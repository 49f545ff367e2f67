import { useEffect, type RefObject } from "react";
import type { PanelImperativeHandle } from "react-resizable-panels";
import { useAnalysis } from "../../analysis/store";

const LARGEST_SHARE = 0.45;
const MARGIN = 8;

/** Lets the list of problems grow until the first one's fix is in view. It never shrinks by itself. */
export function useRoomForFix(
  element: RefObject<HTMLElement | null>,
  panel: RefObject<PanelImperativeHandle | null>,
): void {
  const offer = useAnalysis(
    ({ analysis }) => analysis?.diagnostics.find(({ fixes }) => fixes?.length)?.message,
  );
  useEffect(() => {
    const list = element.current;
    const row = list?.querySelector("[role=listitem]:has(.problem-fix)");
    if (!offer || !list || !row || panel.current?.isCollapsed()) return;
    const { top, height } = list.getBoundingClientRect();
    const wanted = Math.min(
      row.getBoundingClientRect().bottom - top + MARGIN,
      innerHeight * LARGEST_SHARE,
    );
    if (wanted > height) panel.current?.resize(wanted);
  }, [offer, element, panel]);
}
