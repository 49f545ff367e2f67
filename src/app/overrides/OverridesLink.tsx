import { useMemo, type ReactNode } from "react";
import { OBJECT_ID, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { classCount } from "../../core/model/counts";
import { lineage, ownAttribute } from "../../core/queries/lookup/owners";
import { overridesBelow } from "../../core/queries/overrides/below";
import { showOverridesBelow } from "../view/actions";
import "./overrides.css";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  name: string;
}

/** The overrides below the class, or else below the ancestor that brings the name in. */
function offerFor(
  classes: ClassMap,
  info: ClassInfo,
  name: string,
): { base: ClassInfo; count: number } | null {
  const [head = ""] = name.split(".");
  const origin = lineage(classes, info).findLast(
    (each) => each.id !== OBJECT_ID && ownAttribute(each, head)?.stored,
  );
  for (const base of new Set([info, origin ?? info])) {
    const { overrides } = overridesBelow(classes, base, name);
    if (overrides.some(({ subclass }) => subclass.id !== info.id))
      return { base, count: overrides.length };
  }
  return null;
}

export function OverridesLink({ classes, info, name }: Props): ReactNode {
  const offer = useMemo(() => offerFor(classes, info, name), [classes, info, name]);
  if (!offer) return null;
  const { base, count } = offer;
  return (
    <p className="below-link">
      <button
        type="button"
        className="drawer-link"
        onClick={() => showOverridesBelow(base.id, name)}
      >
        Overrides below {base.label}: {classCount(count)}
      </button>
    </p>
  );
}
