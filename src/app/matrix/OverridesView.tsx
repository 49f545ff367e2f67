import { useMemo, useState, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { describeDoubts } from "../../core/model/doubts";
import {
  overrideMatrix,
  type MatrixCell,
  type MatrixFilters,
} from "../../core/queries/attributes/matrix";
import { ownerDoubts } from "../../core/queries/lookup/doubts";
import { ClassName } from "../controls/ClassName";
import { VirtualTableBody } from "../controls/lists/VirtualTableBody";
import { filterMatrix, select } from "../view/actions";
import { useView } from "../view/store";
import { Subclasses } from "./Subclasses";
import "./OverridesView.css";

const ROW_HEIGHT = 29;
const FILTERS: [keyof MatrixFilters, string][] = [
  ["private", "Private"],
  ["special", "Special"],
  ["library", "Library"],
];

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function OverridesView({ classes, info }: Props): ReactNode {
  const shown = useView((state) => state.matrixFilters);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { columns, rows } = useMemo(
    () => overrideMatrix(classes, info, shown),
    [classes, info, shown],
  );
  return (
    <>
      <div className="drawer-tools">
        <span className="quiet">Include names that are</span>
        {FILTERS.map(([key, label]) => (
          <label key={key} className="matrix-filter">
            <input
              type="checkbox"
              checked={shown[key]}
              onChange={() => filterMatrix({ ...shown, [key]: !shown[key] })}
            />
            {label}
          </label>
        ))}
      </div>
      <div className="drawer-scroll" ref={setScroller}>
        <table className="matrix" aria-label="Override matrix">
          <thead>
            <tr>
              <th scope="col">Name</th>
              {columns.map(({ id, label: name }) => (
                <th key={id} scope="col">
                  <ClassName name={name} />
                </th>
              ))}
            </tr>
          </thead>
          <VirtualTableBody scroller={scroller} rows={rows} rowHeight={ROW_HEIGHT}>
            {({ name, cells }) => {
              const doubt = describeDoubts(ownerDoubts(classes, info, name));
              return (
                <tr key={name}>
                  <th scope="row">
                    <button
                      type="button"
                      className="drawer-link"
                      onClick={() => select(info.id, name, "panel")}
                    >
                      <code>{name}</code>
                    </button>
                  </th>
                  {columns.map(({ id, origin }, index) => (
                    <td key={id}>
                      {origin === "unknown" ? "?" : <Cell cell={cells[index]} doubt={doubt} />}
                    </td>
                  ))}
                </tr>
              );
            }}
          </VirtualTableBody>
        </table>
        {rows.length === 0 && (
          <p className="pane-hint">{info.label} has no names of these kinds.</p>
        )}
      </div>
      <Subclasses classes={classes} info={info} />
    </>
  );
}

function Cell({ cell, doubt }: { cell: MatrixCell | null | undefined; doubt: string }): ReactNode {
  if (!cell) return null;
  if (cell.role === "declared") return cell.attribute.kind === "instance" ? "on self" : "declared";
  if (cell.role === "shadowed") return <s>shadowed</s>;
  return (
    <span className="drawer-tag" data-tone={doubt ? "doubt" : "found"} title={doubt || undefined}>
      {doubt ? "may win" : "wins"}
    </span>
  );
}
