import { useCallback, useMemo, useState, type ReactNode } from "react";
import type { ClassMap } from "../../core/model/classes";
import { overviewOf } from "../../core/queries/graph/families";
import { classesIn } from "../../core/queries/graph/modules";
import { VirtualList } from "../controls/lists/VirtualList";
import { scrollOverview } from "../view/actions";
import { useView } from "../view/store";
import { FamilyTile, LonersTile } from "./FamilyTile";
import "./Overview.css";

const TILE = { leastWidth: 200, rowHeight: 158 };

/** Stands in for a graph of too many classes: one tile for each family, the largest first. */
export default function Overview({ classes }: { classes: ClassMap }): ReactNode {
  const module = useView(({ scope }) => scope.module);
  const { families, loners } = useMemo(
    () => overviewOf(classes, classesIn(classes, module)),
    [classes, module],
  );
  const framing = useView((state) => state.framing);
  const [columns, setColumns] = useState(3);
  const measure = useCallback((element: HTMLDivElement) => {
    const fit = (): void =>
      setColumns(Math.max(2, Math.floor(element.clientWidth / TILE.leastWidth)));
    // The scroll is restored at once, so the rows must be right by then.
    fit();
    const resizes = new ResizeObserver(fit);
    resizes.observe(element);
    return () => resizes.disconnect();
  }, []);

  const tiles = families.map((family) => <FamilyTile key={family.head.id} family={family} />);
  if (loners.length > 0) tiles.push(<LonersTile key="" count={loners.length} />);
  const rows = Array.from({ length: Math.ceil(tiles.length / columns) }, (_, row) =>
    tiles.slice(row * columns, (row + 1) * columns),
  );
  return (
    <div className="overview" ref={measure}>
      <VirtualList
        key={framing}
        initialScroll={useView.getState().overviewScroll}
        onScroll={({ currentTarget }) =>
          scrollOverview(Math.max(0, Math.round(currentTarget.scrollTop)))
        }
        role="group"
        aria-label="Families"
        items={rows}
        rowHeight={TILE.rowHeight}
      >
        {(row) => (
          <div className="overview-row" style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
            {row}
          </div>
        )}
      </VirtualList>
    </div>
  );
}
