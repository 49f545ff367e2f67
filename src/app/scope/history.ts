import type { ClassId } from "../../core/model/classes";
import type { GraphScope } from "../../core/model/view";
import { useAnalysis } from "../analysis/store";
import { select, setScope } from "../view/actions";
import { useView } from "../view/store";

interface Stop {
  scope: GraphScope;
  classId: ClassId | null;
}

/** Lets the browser's Back and Forward move among the parts of the graph that were shown. */
export function keepScopeHistory(): void {
  // An entry holds only a key, as one from an earlier visit may be of other code.
  const stops = new Map<unknown, Stop>();
  let framedGeneration = -1;
  let isReturning = false;

  useView.subscribe(({ scope, framing }, before) => {
    if (framing === before.framing || isReturning) return;
    const { generation } = useAnalysis.getState();
    const key = `${performance.timeOrigin} ${framing}`;
    const classId = scope.focus ?? useView.getState().classId;
    if (generation !== framedGeneration) stops.clear();
    history[stops.size === 0 ? "replaceState" : "pushState"](key, "");
    stops.set(key, { scope, classId });
    framedGeneration = generation;
  });

  addEventListener("popstate", ({ state }) => {
    const stop = stops.get(state);
    const { analysis, generation } = useAnalysis.getState();
    if (!stop || generation !== framedGeneration) return;
    isReturning = true;
    setScope(stop.scope);
    isReturning = false;
    if (stop.classId !== null && analysis?.classes.has(stop.classId))
      select(stop.classId, null, "graph");
  });
}
