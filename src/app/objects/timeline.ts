import { create } from "zustand";
import type { Timeline } from "../../core/model/objects";
import { overlayClasses, useAnalysis } from "../analysis/store";
import { useWorkspace } from "../workspace/store";
import { useObjects } from "./store";

interface TimelineState {
  /** That of the file in the editor. */
  timeline: Timeline | null;
  index: number;
}

export const useTimeline = create<TimelineState>(() => ({ timeline: null, index: 0 }));

const NO_OBJECTS = useObjects.getState().fromSource;

/** Shows the objects and the classes as they are after one of the timeline's statements. */
export function showMoment(index: number): void {
  const moment = useTimeline.getState().timeline?.moments[index];
  const classes = useAnalysis.getState().original?.classes;
  useTimeline.setState({ index });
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
  showMoment((timeline?.moments.length ?? 1) - 1);
}

useAnalysis.subscribe((now, before) => now.original !== before.original && followActiveFile());
useWorkspace.subscribe((now, before) => now.activePath !== before.activePath && followActiveFile());
useObjects.subscribe((now, before) => {
  // The run's own overlay is taken down in the same turn, so this waits for the end of it.
  if (before.fromRun && !now.fromRun)
    queueMicrotask(() => showMoment(useTimeline.getState().index));
});
