import type { ReactNode } from "react";
import { classOf, locationOf, type ClassInfo, type ClassMap } from "../../../core/model/classes";
import { placeOf } from "../../../core/queries/find/focus";
import { describeDemand, type Demand } from "../../../core/queries/orders/demands";
import { goTo } from "../../selection/navigation";
import { isProject, useWorkspace } from "../../workspace/store";

/** A link to a class's statement. */
export function StatementLink({ info }: { info: ClassInfo }): ReactNode {
  const manyFiles = useWorkspace(isProject);
  const place = placeOf(info);
  if (!place)
    return (
      <span className="quiet" title={locationOf(info) ?? undefined}>
        {info.origin === "library" ? info.module : "assumed"}
      </span>
    );
  return (
    <button type="button" className="link" title={place.file} onClick={() => goTo(place)}>
      {manyFiles ? `${place.file.split("/").at(-1)}:${place.line}` : `line ${place.line}`}
    </button>
  );
}

interface Props {
  classes: ClassMap;
  label: string;
  demands: readonly Demand[];
}

export function DemandList({ classes, label, demands }: Props): ReactNode {
  return (
    <ol className="demands" aria-label={label}>
      {demands.map((demand) => (
        <li key={demand.before}>
          <div>
            <b>{classOf(classes, demand.before).label}</b> before{" "}
            <b>{classOf(classes, demand.after).label}</b>
            <p className="quiet">{describeDemand(classes, demand)}</p>
          </div>
          <StatementLink info={classOf(classes, demand.by)} />
        </li>
      ))}
    </ol>
  );
}
