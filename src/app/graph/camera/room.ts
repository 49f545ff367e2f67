import { useLayoutEffect, useState, type RefObject } from "react";
import type { Box, Size } from "../../../render/layout/geometry";

/** Room for order paths around the graph, and for the legend and buttons below it. */
const MARGIN = { side: 22, top: 26, bottom: 48, aboveFooter: 12 };
/** What the legend and the buttons cover at the least. */
export const FOOTER_HEIGHT = 38;
const LEAST_ROOM = 100;
/** A drag of a separator has to rest this long before the graph is laid out for it. */
const SETTLE_MS = 120;

/** The part of the viewport that a fitted graph may fill. */
export function roomIn(viewport: HTMLElement): Box {
  const { clientWidth, clientHeight } = viewport;
  // The legend may take several lines.
  const footer = viewport.parentElement?.querySelector(".graph-footer")?.clientHeight ?? 0;
  const bottom = Math.max(MARGIN.bottom, footer + MARGIN.aboveFooter);
  return {
    x: MARGIN.side,
    y: MARGIN.top,
    width: Math.max(LEAST_ROOM, clientWidth - 2 * MARGIN.side),
    height: Math.max(LEAST_ROOM, clientHeight - MARGIN.top - bottom),
  };
}

/** The room to lay out for. It is a new object only when the viewport has a new size. */
export function useRoom(viewport: RefObject<HTMLElement | null>): Size | null {
  const [room, setRoom] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { width, height } = roomIn(element);
      setRoom((last) =>
        last?.width === width && last.height === height ? last : { width, height },
      );
    };
    let timer: number | undefined;
    let lastResize = -Infinity;
    const resizes = new ResizeObserver(() => {
      clearTimeout(timer);
      const isDrag = performance.now() - lastResize < SETTLE_MS;
      lastResize = performance.now();
      timer = window.setTimeout(measure, isDrag ? SETTLE_MS : 0);
    });
    resizes.observe(element);
    return () => {
      clearTimeout(timer);
      resizes.disconnect();
    };
  }, [viewport]);
  return room;
}
