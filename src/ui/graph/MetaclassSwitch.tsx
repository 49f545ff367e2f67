import type { ReactElement } from "react";
import { useGraphView } from "../../state/graphView";

/** It is also the legend's entry for the links. */
export function MetaclassSwitch(): ReactElement {
  const on = useGraphView((state) => state.metaclasses);
  return (
    <label
      className="graph-switch"
      title="A subclass has its base's metaclass unless it is linked to another"
    >
      <input
        type="checkbox"
        checked={on}
        onChange={() => useGraphView.setState({ metaclasses: !on })}
      />
      Metaclass links
      {on && (
        <svg width={30} height={12} aria-hidden>
          <path className="graph-metaclass-line" d="M0 6H20" />
          <path className="graph-metaclass-arrow" d="M30 6L24 2L18 6L24 10Z" />
        </svg>
      )}
    </label>
  );
}
