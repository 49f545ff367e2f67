import { useVirtualizer } from "@tanstack/react-virtual";
import type { ReactNode } from "react";

const MOST_PLAIN_ROWS = 200;
const SPARE_ROWS = 10;

interface Props<Row> {
  scroller: HTMLElement | null;
  rows: readonly Row[];
  rowHeight: number;
  /** Gives a row's `tr`. */
  children: (row: Row) => ReactNode;
}

/** If the table is long, empty rows stand in for those that are out of view. */
export function VirtualTableBody<Row>({
  scroller,
  rows,
  rowHeight,
  children,
}: Props<Row>): ReactNode {
  const isLong = rows.length > MOST_PLAIN_ROWS;
  // oxlint-disable-next-line react/incompatible-library -- nothing that it returns is memoised.
  const list = useVirtualizer({
    count: rows.length,
    enabled: isLong,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: SPARE_ROWS,
    useFlushSync: false,
  });
  if (!isLong) return <tbody>{rows.map(children)}</tbody>;
  const items = list.getVirtualItems();
  const [first, end] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1];
  return (
    <tbody>
      <tr aria-hidden style={{ height: first * rowHeight }} />
      {rows.slice(first, end).map(children)}
      <tr aria-hidden style={{ height: (rows.length - end) * rowHeight }} />
    </tbody>
  );
}
