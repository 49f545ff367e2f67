import type { ReactNode } from "react";
import type { ClassId } from "../../../core/model/classes";
import { openSubclasses } from "../../view/actions";
import type { Scene } from "../scene/useScene";
import "./ClosedBranches.css";

interface Props {
  scene: Scene;
  tabStop: ClassId | undefined;
}

/** Under each card with subclasses that are not drawn, a button that draws them. */
export function ClosedBranches({ scene: { closed, layout }, tabStop }: Props): ReactNode {
  return [...closed].map(([id, count]) => {
    const box = layout.boxes.get(id);
    const label = `Show ${count} more ${count === 1 ? "subclass" : "subclasses"}`;
    return (
      box && (
        <button
          key={id}
          type="button"
          className="graph-closed"
          aria-label={label}
          title={label}
          tabIndex={id === tabStop ? 0 : -1}
          style={{ translate: `${box.x + box.width}px ${box.y + box.height}px` }}
          onClick={() => openSubclasses(id)}
        >
          +{count}
        </button>
      )
    );
  });
}
