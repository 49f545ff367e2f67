import { useMemo, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { subclassesOf } from "../../core/queries/attributes/matrix";
import { LongList } from "../controls/lists/LongList";
import { select } from "../view/actions";

const ROW_HEIGHT = 20;

export function Subclasses({ classes, info }: { classes: ClassMap; info: ClassInfo }): ReactNode {
  const { direct, indirect } = useMemo(() => subclassesOf(classes, info), [classes, info]);
  return (
    <div className="subclasses">
      {direct.length === 0 && <p className="quiet">No class here inherits from {info.label}.</p>}
      <ClassList label="Direct subclasses" members={direct} />
      <ClassList label="Further down" members={indirect} />
    </div>
  );
}

function ClassList({ label, members }: { label: string; members: ClassInfo[] }): ReactNode {
  if (members.length === 0) return null;
  return (
    <>
      <h3 className="quiet">{label}</h3>
      <LongList label={label} items={members} rowHeight={ROW_HEIGHT}>
        {({ id, label: name, module }) => (
          <li key={id}>
            <button
              type="button"
              className="drawer-link"
              title={module}
              onClick={() => select(id, null, "panel")}
            >
              {name}
            </button>
          </li>
        )}
      </LongList>
    </>
  );
}
