import { X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import type { DrawerView } from "../../../core/model/view";
import { useAnalysis } from "../../analysis/store";
import { IconButton } from "../../controls/Button";
import { SegmentedControl, type Segment } from "../../controls/SegmentedControl";
import { useEscape } from "../../keyboard/useEscape";
import { LookupView } from "../../lookup/LookupView";
import { OverridesView } from "../../matrix/OverridesView";
import { BelowView } from "../../overrides/BelowView";
import { SubclassView } from "../../traits/SubclassView";
import { TraitsView } from "../../traits/TraitsView";
import { showDrawer } from "../../view/actions";
import { useView } from "../../view/store";
import { useWorkspace } from "../../workspace/store";
import "./Drawer.css";

type ClassView = Exclude<DrawerView, "changes">;

const VIEWS: readonly Segment<DrawerView>[] = [
  { value: "lookup", label: "Trace" },
  { value: "overrides", label: "Overrides" },
  { value: "traits", label: "Traits" },
  { value: "subclass", label: "Subclass?" },
];

const CONTENTS = {
  lookup: { View: LookupView, title: "A lookup", joint: "in" },
  overrides: { View: OverridesView, title: "Overrides", joint: "in" },
  traits: { View: TraitsView, title: "Traits", joint: "of" },
  subclass: { View: SubclassView, title: "Relations", joint: "of" },
  below: { View: BelowView, title: "Overrides", joint: "below" },
} satisfies Record<ClassView, unknown>;

export default function Drawer({ view }: { view: ClassView }): ReactNode {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const classId = useView((state) => state.classId);
  const info = classId === null ? undefined : classes?.get(classId);
  const { View, title, joint } = CONTENTS[view];
  const isComparing = useWorkspace((state) => state.otherCode !== null);
  const section = useRef<HTMLElement>(null);
  const selections = useView((state) => state.selections);
  useEscape(() => showDrawer(null), `${view} ${selections}`, section);
  return (
    <section className="pane drawer" aria-label="Explanation" ref={section}>
      <div className="pane-header">
        <h2>
          {title} {info && `${joint} ${info.label}`}
        </h2>
        <SegmentedControl
          label="What to explain"
          segments={isComparing ? [...VIEWS, { value: "changes", label: "Changes" }] : VIEWS}
          value={view === "below" ? "lookup" : view}
          onChange={showDrawer}
        />
        <IconButton icon={X} label="Close the drawer" onClick={() => showDrawer(null)} />
      </div>
      {classes && info ? (
        <View classes={classes} info={info} />
      ) : (
        <p className="pane-hint">Select a class.</p>
      )}
    </section>
  );
}
