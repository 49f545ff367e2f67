import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useAnalysis } from "../../state/analysis";
import { showDrawer, type DrawerView } from "../../state/drawer";
import { useSelection } from "../../state/selection";
import { IconButton } from "../controls/Button";
import { SegmentedControl, type Segment } from "../controls/SegmentedControl";
import { LookupView } from "../lookup/LookupView";
import { OverridesView } from "../matrix/OverridesView";
import "./Drawer.css";

const VIEWS: readonly Segment<DrawerView>[] = [
  { value: "lookup", label: "Trace" },
  { value: "overrides", label: "Overrides" },
];

export default function Drawer({ view }: { view: DrawerView }): ReactNode {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const classId = useSelection((state) => state.classId);
  const info = classId === null ? undefined : classes?.get(classId);
  const View = view === "lookup" ? LookupView : OverridesView;
  return (
    <section
      className="pane drawer"
      aria-label="Explanation"
      onKeyDown={({ key }) => key === "Escape" && showDrawer(null)}
    >
      <div className="pane-header">
        <h2>
          {view === "lookup" ? "A lookup" : "Overrides"} {info && `in ${info.name}`}
        </h2>
        <SegmentedControl
          label="What to explain"
          segments={VIEWS}
          value={view}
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
