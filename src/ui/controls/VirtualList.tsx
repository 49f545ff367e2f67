import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef, type HTMLAttributes, type ReactNode } from "react";
import "./VirtualList.css";

interface Props<Item> extends Omit<HTMLAttributes<HTMLDivElement>, "children"> {
  items: readonly Item[];
  /** A guess, until a row has been measured. */
  rowHeight: number;
  /** The index of a row that is scrolled to, and stays in the page. */
  current?: number;
  children: (item: Item, index: number) => ReactNode;
}

/** A list this short is in the page as a whole, where the browser's own search finds it. */
const MOST_PLAIN_ROWS = 24;
const SPARE_ROWS = 4;

/** A list that scrolls, and renders only the rows that are in view. */
export function VirtualList<Item>(props: Props<Item>): ReactNode {
  const { items, rowHeight, current = -1, children, className = "", ...rest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const count = items.length;
  // oxlint-disable-next-line react/incompatible-library -- nothing that it returns is memoised.
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: count <= MOST_PLAIN_ROWS ? count : SPARE_ROWS,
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
    <div className={`virtual-list ${className}`} ref={scroller} {...rest}>
      <div style={{ height: list.getTotalSize() }} role="none">
        {list.getVirtualItems().map(({ index, start }) => {
          const item = items[index];
          return (
            <div
              key={index}
              ref={list.measureElement}
              data-index={index}
              style={{ top: start }}
              role="none"
            >
              {item !== undefined && children(item, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
