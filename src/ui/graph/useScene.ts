import { useEffect, useState, type RefObject } from "react";
import type { Card } from "../../layout/card";
import { classGraph } from "../../layout/classGraph";
import type { Layout } from "../../layout/graph";
import type { ClassId, ClassMap } from "../../model/classes";
import { useAnalysis } from "../../state/analysis";
import { useGraphView } from "../../state/graphView";
import { useSelection } from "../../state/selection";
import { roomIn } from "./Camera";
import { LayoutClient } from "./LayoutClient";

/** An analysis with its own layout. The last one stays on screen until the next is ready. */
export interface Scene {
  classes: ClassMap;
  cards: Card[];
  layout: Layout;
  generation: number;
  hasMetaclasses: boolean;
  /** Whether they are drawn. */
  metaclasses: boolean;
}

export function useScene(
  pane: RefObject<HTMLElement | null>,
  unfolded: ReadonlySet<ClassId>,
): { scene: Scene | null; error: string | null } {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const generation = useAnalysis((state) => state.generation);
  const python = useAnalysis((state) => state.python);
  const metaclasses = useGraphView((state) => state.metaclasses);
  const include = useSelection(({ classId }) =>
    classId !== null && classes?.get(classId)?.origin !== "source" ? classId : null,
  );
  const [client] = useState(() => new LayoutClient());
  const [result, setResult] = useState<ReturnType<typeof useScene>>({ scene: null, error: null });

  useEffect(() => {
    client.start();
    return () => client.stop();
  }, [client]);

  useEffect(() => {
    if (!classes || !pane.current) return;
    const { cards, graph, hasMetaclasses } = classGraph(classes, {
      unfolded,
      include,
      metaclasses,
      python,
    });
    client.request({
      graph,
      generation,
      view: roomIn(pane.current),
      key: JSON.stringify([generation, graph]),
      onDone: (layout) =>
        setResult({
          scene: { classes, cards, layout, generation, hasMetaclasses, metaclasses },
          error: null,
        }),
      onError: (error) => setResult({ scene: null, error }),
    });
  }, [client, classes, generation, include, metaclasses, pane, python, unfolded]);

  return result;
}
