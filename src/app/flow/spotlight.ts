import type { Spotlight, SpotlightMark } from "../../core/model/spotlight";
import type { FlowLine } from "../../render/flow/lines";
import type { FlowOutline } from "../../render/flow/outline";

/** Numbers the cards as their lanes, and lights the chosen step with the calls that lead to it. */
export function flowSpotlight(
  { lanes }: FlowOutline,
  lines: readonly FlowLine[],
  chosen: string | null,
): Spotlight {
  const line = lines.find(({ node }) => node.key === chosen) ?? lines[0];
  const used = new Set(lines.map(({ node }) => node.lane));
  const marks = lanes.flatMap(({ id }, lane): SpotlightMark[] => {
    if (lane === line?.node.lane)
      return [{ id, tone: "active", label: `${lane + 1} · ${line.node.name}` }];
    return used.has(lane) ? [{ id, tone: "done", label: `lane ${lane + 1}` }] : [];
  });
  const path = (line ? [...line.ancestors, line.node] : []).filter(({ kind }) => kind === "step");
  const arrows = new Map<string, Spotlight["arrows"][number]>();
  path.forEach(({ definition, doubts }, index) => {
    const [from, to] = [path[index - 1]?.definition?.owner.id, definition?.owner.id];
    if (from && to && from !== to)
      arrows.set(`${from} ${to}`, { from, to, dashed: doubts.length > 0 });
  });
  return {
    marks,
    focus: line?.node.key === chosen ? line.node.definition?.owner.id : undefined,
    arrows: [...arrows.values()],
    legend: { title: "The flow", solid: "Calls", dashed: "May call" },
  };
}
