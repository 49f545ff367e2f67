import { useMemo, type ReactNode } from "react";
import type { ClassMap } from "../../core/model/classes";
import { isStandardSubclass, lastName, STANDARD_HOOKS } from "../../core/queries/subclassing/hooks";
import { isSubclass } from "../../core/queries/subclassing/isSubclass";
import { DoubtNote } from "../controls/DoubtNote";
import { askAboutBase, select } from "../view/actions";
import { useView } from "../view/store";
import type { ClassProps } from "./useTraits";
import "./TraitsView.css";

const VERDICTS = {
  yes: { label: "Yes", tone: "found" },
  no: { label: "No", tone: "error" },
  raises: { label: "It raises", tone: "error" },
  unknown: { label: "Cannot tell", tone: "doubt" },
};

function ClassOptions({ classes }: { classes: ClassMap }): ReactNode {
  return [...classes.values()].map(({ id, label }) => (
    <option key={id} value={id}>
      {label}
    </option>
  ));
}

export function SubclassView({ classes, info }: ClassProps): ReactNode {
  const chosen = useView((state) => state.possibleBase);
  const isOffered = chosen !== null && (classes.has(chosen) || STANDARD_HOOKS.has(chosen));
  const parentId = isOffered ? chosen : (info.registeredWith?.[0] ?? info.bases[0] ?? info.id);
  const { verdict, reasons, doubts } = useMemo(() => {
    const parent = classes.get(parentId);
    return parent ? isSubclass(classes, info, parent) : isStandardSubclass(classes, info, parentId);
  }, [classes, info, parentId]);
  return (
    <>
      <div className="drawer-tools subclass-question">
        Is
        <select
          aria-label="Possible subclass"
          value={info.id}
          onChange={({ target }) => select(target.value, null, "panel")}
        >
          <ClassOptions classes={classes} />
        </select>
        a subclass of
        <select
          aria-label="Possible base"
          value={parentId}
          onChange={({ target }) => askAboutBase(target.value)}
        >
          <ClassOptions classes={classes} />
          <optgroup label="Standard ABCs">
            {[...STANDARD_HOOKS.keys()]
              .filter((id) => !classes.has(id))
              .map((id) => (
                <option key={id} value={id}>
                  {lastName(id)}
                </option>
              ))}
          </optgroup>
        </select>
      </div>
      <div className="drawer-scroll subclass-answer" role="status">
        <span className="drawer-tag" data-tone={VERDICTS[verdict].tone}>
          {VERDICTS[verdict].label}
        </span>
        {reasons.map((reason, index) => (
          <p key={index}>{reason}</p>
        ))}
        <DoubtNote doubts={doubts} className="trait-doubt" />
      </div>
    </>
  );
}
