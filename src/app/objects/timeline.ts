import { create } from "zustand";
import type { Timeline } from "../../core/model/objects";
import { overlayClasses, useAnalysis } from "../analysis/store";
import { setMoment } from "../view/actions";
import { useView } from "../view/store";
import { useWorkspace } from "../workspace/store";
import { useObjects } from "./store";

/** The timeline of the file in the editor. */
export const useTimeline = create<{ timeline: Timeline | null }>(() => ({ timeline: null }));

const NO_OBJECTS = useObjects.getState().fromSource;

export function momentIndex({ moments }: Timeline, moment: number | null): number {
  return Math.min(moment ?? Infinity, moments.length - 1);
}

/** Shows the objects and the classes as they are after the view's statement. */
function showMoment(): void {
  const { timeline } = useTimeline.getState();
  const moment = timeline?.moments[momentIndex(timeline, useView.getState().moment)];
  const classes = useAnalysis.getState().original?.classes;
  useObjects.setState({ fromSource: moment?.objects ?? NO_OBJECTS });
  if (!classes || !moment?.patched.size || useObjects.getState().fromRun) return;
  const patched = [...classes].map(([id, info]) => {
    const attributes = moment.patched.get(id);
    return [id, attributes ? { ...info, attributes } : info] as const;
  });
  overlayClasses(new Map(patched));
}

function followActiveFile(): void {
  const { activePath } = useWorkspace.getState();
  const timeline =
    useAnalysis.getState().original?.timelines.find(({ file }) => file === activePath) ?? null;
  const before = useTimeline.getState();
  if (timeline === before.timeline) return;
  useTimeline.setState({ timeline });
  if (
    before.timeline?.moments.some(({ patched }) => patched.size > 0) &&
    !useObjects.getState().fromRun
  )
    overlayClasses(null);
  if (useView.getState().moment === null) showMoment();
  else setMoment(null);
}

export function followTimeline(): void {
  useView.subscribe((now, before) => now.moment !== before.moment && showMoment());
  useAnalysis.subscribe((now, before) => now.original !== before.original && followActiveFile());
  useWorkspace.subscribe(
    (now, before) => now.activePath !== before.activePath && followActiveFile(),
  );
  useObjects.subscribe((now, before) => {
    // The run's own overlay is taken down in the same turn, so this waits for the end of it.
    if (before.fromRun && !now.fromRun) queueMicrotask(showMoment);
  });
}
