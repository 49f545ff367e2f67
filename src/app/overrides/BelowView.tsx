import { useEffect, useMemo, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { describeDoubts } from "../../core/model/doubts";
import {
  effectWords,
  overridesBelow,
  type Effect,
  type Override,
} from "../../core/queries/overrides/below";
import { caveatsOf, summaryOf } from "../../core/queries/overrides/wording";
import { LongList } from "../controls/lists/LongList";
import { PlaceLink } from "../lookup/DefinitionSource";
import { showSpotlight } from "../selection/spotlight";
import { select, setScope, showDrawer } from "../view/actions";
import { useView } from "../view/store";
import { overridesSpotlight } from "./spotlight";
import "./overrides.css";

const ROW_HEIGHT = 26;
const TAG_TONES: Partial<Record<Effect, string>> = { extends: "found", unknown: "doubt" };

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

export function BelowView({ classes, info }: Props): ReactNode {
  const name = useView((state) => state.query).trim();
  const below = useMemo(() => overridesBelow(classes, info, name), [classes, info, name]);
  const { overrides } = below;
  useEffect(
    () => showSpotlight(overridesSpotlight(info, name, overrides)),
    [info, name, overrides],
  );
  const canDrawMore = useView(
    ({ part, scope }) =>
      !(scope.focus === info.id && scope.wholeFamily) &&
      overrides.some(({ subclass }) => !part?.ids.has(subclass.id)),
  );
  return (
    <>
      <div className="drawer-tools">
        <b className="below-summary" role="status">
          {summaryOf(info, name, below)}
        </b>
        {canDrawMore && (
          <button
            type="button"
            className="drawer-link"
            onClick={() => setScope({ focus: info.id, wholeFamily: true })}
          >
            Draw them all
          </button>
        )}
        <button type="button" className="drawer-link" onClick={() => showDrawer("lookup")}>
          Back to the trace
        </button>
      </div>
      <div className="drawer-scroll below">
        <LongList label="Overrides below" items={overrides} rowHeight={ROW_HEIGHT}>
          {(override) => <Row key={override.subclass.id} override={override} name={name} />}
        </LongList>
        {caveatsOf(name, below).map((caveat) => (
          <p key={caveat} className="quiet">
            {caveat}
          </p>
        ))}
      </div>
    </>
  );
}

function Row({ override, name }: { override: Override; name: string }): ReactNode {
  const { subclass, effect, attribute, doubts } = override;
  const remark =
    doubts.length > 0
      ? `Not certain: ${describeDoubts(doubts)}`
      : attribute.value && `= ${attribute.value}`;
  return (
    <li>
      <button
        type="button"
        className="drawer-link"
        title={`Trace ${name} in ${subclass.label}`}
        onClick={() => select(subclass.id, name, "panel")}
      >
        <b>{subclass.label}</b>
      </button>
      <span className="drawer-tag" data-tone={TAG_TONES[effect]}>
        {effectWords(override)}
      </span>
      <span className="below-remark quiet" title={remark}>
        {remark}
      </span>
      <PlaceLink definition={override} />
    </li>
  );
}
