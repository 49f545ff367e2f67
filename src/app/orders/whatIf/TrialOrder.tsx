import type { ReactNode } from "react";
import type { ClassId, ClassInfo, ClassMap } from "../../../core/model/classes";
import { Chips } from "../explanations/Chips";
import { useSpotlightOf } from "../explanations/useSpotlightOf";

interface Props {
  /** Those of the code as it is, which the graph draws. */
  drawn: ClassMap;
  info: ClassInfo;
  classes: ClassMap;
  mro: readonly ClassId[] | null;
}

/** The order that the class would have, in the pane and on the graph. */
export function TrialOrder({ drawn, info, classes, mro }: Props): ReactNode {
  const isMoved = (id: ClassId, index: number): boolean => info.mro?.[index] !== id;
  const labelOf = (id: ClassId, index: number): string => {
    const was = (info.mro?.indexOf(id) ?? -1) + 1;
    if (!info.mro || !isMoved(id, index)) return `${index + 1}`;
    return `${index + 1} · ${was > 0 ? `was ${was}` : "new"}`;
  };
  const shown = mro?.filter((id) => drawn.has(id));
  useSpotlightOf({
    marks: mro?.flatMap((id, index) =>
      drawn.has(id)
        ? { id, tone: isMoved(id, index) ? "active" : "quiet", label: labelOf(id, index) }
        : [],
    ) ?? [{ id: info.id, tone: "blocked", label: "rejected" }],
    arrows: shown?.slice(1).map((to, index) => ({ from: shown[index] ?? to, to })) ?? [],
    legend: { title: "What if", solid: "Next in the order" },
  });
  return (
    mro && (
      <Chips
        classes={classes}
        label={mro.join() === info.mro?.join() ? "Order now" : "New order"}
        ids={mro}
        numbered
        stateOf={(id, index) => (isMoved(id, index) ? "moved" : undefined)}
      />
    )
  );
}
