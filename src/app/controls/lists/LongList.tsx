import type { ReactNode } from "react";
import { VirtualList } from "./VirtualList";

const MOST_LISTED_IN_FULL = 200;

interface Props<Item> {
  items: readonly Item[];
  rowHeight: number;
  label?: string;
  /** Gives an item's `li`. */
  children: (item: Item) => ReactNode;
}

/** A plain list, unless it is so long that it has to scroll by itself and be virtual. */
export function LongList<Item>({ items, rowHeight, label, children }: Props<Item>): ReactNode {
  if (items.length <= MOST_LISTED_IN_FULL) return <ul aria-label={label}>{items.map(children)}</ul>;
  return (
    <VirtualList
      className="long-list"
      role="list"
      aria-label={label}
      items={items}
      rowHeight={rowHeight}
    >
      {children}
    </VirtualList>
  );
}
