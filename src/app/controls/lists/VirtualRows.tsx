import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, type ReactNode } from "react";

interface Props {
  scroller: HTMLElement;
  count: number;
  rowHeight: number;
  current: number;
  firstScroll: number;
  children: (index: number) => ReactNode;
}

const SPARE_ROWS = 4;

export default function VirtualRows({
  scroller,
  count,
  rowHeight,
  current,
  firstScroll,
  children,
}: Props): ReactNode {
  // oxlint-disable-next-line react/incompatible-library -- nothing that it returns is memoised.
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    initialOffset: firstScroll,
    overscan: SPARE_ROWS,
    rangeExtractor: (range) => {
      const rows = defaultRangeExtractor(range);
      const isKept = current >= 0 && current < count && !rows.includes(current);
      return isKept ? [...rows, current].sort((a, b) => a - b) : rows;
    },
    useFlushSync: false,
  });
  useEffect(() => {
    if (current >= 0) list.scrollToIndex(current);
  }, [list, current]);
  return (
    <div className="virtual-rows" style={{ height: list.getTotalSize() }} role="none">
      {list.getVirtualItems().map(({ index, start }) => (
        <div
          key={index}
          ref={list.measureElement}
          data-index={index}
          style={{ top: start }}
          role="none"
        >
          {children(index)}
        </div>
      ))}
    </div>
  );
}
