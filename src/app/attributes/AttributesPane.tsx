import { ScrollText, Search, Table2 } from "lucide-react";
import { lazy, Suspense, useMemo, type ReactNode } from "react";
import { isCertain, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { attributeGroups, type AttributeView } from "../../core/queries/attributes/groups";
import { IconButton } from "../controls/Button";
import { Pane } from "../controls/Pane";
import { SegmentedControl, type Segment } from "../controls/SegmentedControl";
import { Badges } from "../traits/Badges";
import { listAttributes, showDrawer, showFlatClass } from "../view/actions";
import { useView } from "../view/store";
import { OwnerGroup } from "./OwnerGroup";
import "./AttributesPane.css";

const FieldList = lazy(() => import("./FieldList"));
const FlatView = lazy(() => import("../flat/FlatView"));

const VIEWS: readonly Segment<AttributeView>[] = [
  { value: "all", label: "All" },
  { value: "own", label: "Own" },
  { value: "byClass", label: "By class" },
];

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function AttributesPane({ classes, info }: Props): ReactNode {
  const view = useView((state) => state.attributeView);
  const isFlatShown = useView((state) => state.isFlatShown);
  const groups = useMemo(() => attributeGroups(classes, info, view), [classes, info, view]);
  const { fields } = info;
  const caveat = view === "own" ? null : inheritanceCaveat(info);
  return (
    <Pane
      name="Attributes"
      subject={info.id}
      tools={
        <>
          <SegmentedControl
            label="What to list"
            segments={VIEWS}
            value={view}
            onChange={listAttributes}
          />
          <span className="attributes-more">
            <IconButton icon={Search} label="Trace a lookup" onClick={() => showDrawer("lookup")} />
            <IconButton
              icon={Table2}
              label="Overrides and subclasses"
              onClick={() => showDrawer("overrides")}
            />
            <IconButton icon={ScrollText} label="Flat class" onClick={() => showFlatClass(true)} />
          </span>
        </>
      }
    >
      <div className="attributes">
        <Badges classes={classes} info={info} />
        {info.doc && (
          <p className="pane-hint attribute-doc" title={info.doc}>
            {info.doc}
          </p>
        )}
        {caveat && <p className="pane-hint">{caveat}</p>}
        {fields && fields.fields.length + fields.ignored.length > 0 && view !== "own" && (
          <Suspense>
            <FieldList classes={classes} info={info} fields={fields} />
          </Suspense>
        )}
        {groups.map((group) => (
          <OwnerGroup key={group.owner.id} group={group} subject={info} />
        ))}
      </div>
      <Suspense>{isFlatShown && <FlatView classes={classes} info={info} />}</Suspense>
    </Pane>
  );
}

function inheritanceCaveat(info: ClassInfo): string | null {
  if (!info.mro) return `${info.label} is never created, so it inherits nothing.`;
  return isCertain(info) ? null : "The order is not certain, so neither is this list.";
}
