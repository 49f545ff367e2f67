import { lazy, Suspense, useEffect, useState, type HTMLAttributes, type ReactNode } from "react";
import "./VirtualList.css";

const VirtualRows = lazy(() => import("./VirtualRows"));

interface Props<Item> extends Omit<HTMLAttributes<HTMLDivElement>, "children"> {
  items: readonly Item[];
  /** A guess, until a row has been measured. */
  rowHeight: number;
  /** The index of a row that is scrolled to, and stays in the page. */
  current?: number;
  /** How far it is scrolled at first, in pixels. */
  initialScroll?: number;
  /** Gives one element for an item. */
  children: (item: Item, index: number) => ReactNode;
}

/** A list this short is in the page as a whole, where the browser's own search finds it. */
const MOST_PLAIN_ROWS = 24;

/** A list that scrolls. If it is long, it renders only the rows that are in view. */
export function VirtualList<Item>(props: Props<Item>): ReactNode {
  const {
    items,
    rowHeight,
    current = -1,
    initialScroll = 0,
    children,
    className = "",
    ...rest
  } = props;
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [firstScroll] = useState(initialScroll);
  const isLong = items.length > MOST_PLAIN_ROWS;
  useEffect(() => {
    if (firstScroll > 0) scroller?.scrollTo({ top: firstScroll });
  }, [scroller, firstScroll]);
  useEffect(() => {
    if (!isLong) scroller?.children[current]?.scrollIntoView({ block: "nearest" });
  }, [scroller, isLong, current]);

  const rowAt = (index: number): ReactNode => {
    const item = items[index];
    return item !== undefined && children(item, index);
  };
  const firstRows = items.slice(0, MOST_PLAIN_ROWS).map((_, index) => (
    <div key={index} role="none">
      {rowAt(index)}
    </div>
  ));
  return (
    <div className={`virtual-list ${className}`} ref={setScroller} {...rest}>
      {isLong
        ? scroller && (
            <Suspense fallback={firstRows}>
              <VirtualRows
                scroller={scroller}
                count={items.length}
                rowHeight={rowHeight}
                current={current}
                firstScroll={firstScroll}
              >
                {rowAt}
              </VirtualRows>
            </Suspense>
          )
        : firstRows}
    </div>
  );
}
