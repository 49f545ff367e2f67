import type { ReactNode } from "react";
import { OBJECT_ID } from "../../core/model/classes";
import { classCount } from "../../core/model/counts";
import type { Family } from "../../core/queries/graph/families";
import { sketchPaths, sketchTree } from "../../render/layout/sketch";
import { focusOn, select, setScope } from "../view/actions";
import { useView } from "../view/store";

const SKETCH = { width: 168, height: 52 };

export function FamilyTile({ family: { head, tree, mixed } }: { family: Family }): ReactNode {
  const sketch = sketchTree(tree, SKETCH);
  const { lines, dots } = sketchPaths(sketch);
  const [root] = sketch.nodes;
  const open = (): void => {
    focusOn(head.id);
    select(head.id, null, "graph");
  };
  return (
    <button
      type="button"
      className="family"
      title={head.id}
      data-origin={head.origin}
      onClick={open}
    >
      <code>{head.label}</code>
      <small>{head.origin === "unknown" ? "not found" : head.module}</small>
      <svg viewBox={`0 0 ${SKETCH.width} ${SKETCH.height}`} aria-hidden>
        <path className="family-lines" d={lines} />
        <path className="family-dots" d={dots} />
        <circle cx={root?.x} cy={root?.y} r={4} />
      </svg>
      <small>
        <b>{classCount(tree.size)}</b>
        {mixed > 0 && `, ${mixed} multi-base`}
      </small>
    </button>
  );
}

export function LonersTile({ count }: { count: number }): ReactNode {
  const module = useView(({ scope }) => scope.module);
  return (
    <button type="button" className="family" onClick={() => setScope({ module, focus: OBJECT_ID })}>
      <b>No relatives</b>
      <small>no base and no subclass</small>
      <span />
      <small>
        <b>{classCount(count)}</b>
      </small>
    </button>
  );
}
