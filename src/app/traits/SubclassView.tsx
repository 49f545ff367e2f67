import { useMemo, type ReactNode } from "react";

import { isStandardSubclass, lastName, STANDARD_HOOKS } from "../../core/queries/subclassing/hooks";
import { isSubclass } from "../../core/queries/subclassing/isSubclass";
import { DoubtNote } from "../controls/DoubtNote";
import { askAboutBase, select } from "../view/actions";
import { useView } from "../view/store";
import { ClassChoice } from "./ClassChoice";
import type { ClassProps } from "./useTraits";
import "./TraitsView.css";

const VERDICTS = {
  yes: { label: "Yes", tone: "found" },
  no: { label: "No", tone: "error" },
  raises: { label: "It raises", tone: "error" },
  unknown: { label: "Cannot tell", tone: "doubt" },
};

export function SubclassView({ classes, info }: ClassProps): ReactNode {
  const chosen = useView((state) => state.possibleBase);
  const isOffered = chosen !== null && (classes.has(chosen) || STANDARD_HOOKS.has(chosen));
  const parentId = isOffered ? chosen : (info.registeredWith?.[0] ?? info.bases[0] ?? info.id);
  const { verdict, reasons, doubts } = useMemo(() => {
    const parent = classes.get(parentId);
    return parent ? isSubclass(classes, info, parent) : isStandardSubclass(classes, info, parentId);
  }, [classes, info, parentId]);
  const known = useMemo(() => [...classes.values()], [classes]);
  const bases = useMemo(() => {
    const standard = [...STANDARD_HOOKS.keys()].filter((id) => !classes.has(id));
    return [
      ...known,
      ...standard.map((id) => ({ id, label: lastName(id), module: "a standard ABC" })),
    ];
  }, [classes, known]);
  return (
    <>
      {" "}
      <div className="drawer-tools subclass-question">
        Is
        <ClassChoice
          name="Possible subclass"
          choices={known}
          value={info.id}
          onChange={(id) => select(id, null, "panel")}
        />
        a subclass of
        <ClassChoice
          name="Possible base"
          choices={bases}
          value={parentId}
          onChange={askAboutBase}
        />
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
