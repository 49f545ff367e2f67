import { useEffect, useState, type RefObject } from "react";
import { create } from "zustand";
import type { ClassId, ClassMap } from "../../../core/model/classes";
import type { GraphScope, LayerChoices } from "../../../core/model/view";
import type { Part } from "../../../core/queries/graph/part";
import type { Layout } from "../../../render/layout/graph";
import type { ClassKeys } from "../../analysis/renames";
import { useAnalysis } from "../../analysis/store";
import { shownObjects, useObjects } from "../../objects/store";
import { useTimeline } from "../../objects/timeline";
import { useView } from "../../view/store";
import { useRoom } from "../camera/room";
import { drawingOf, type Drawing } from "../drawing";
import { Fitter } from "./Fitter";
import { LayoutClient } from "./LayoutClient";

/** An analysis with its own layout. The last one stays on screen until the next is ready. */
export interface Scene extends Drawing {
  classes: ClassMap;
  keys: ClassKeys;
  layout: Layout;
  generation: number;
  choices: LayerChoices;
  scope: GraphScope;
  framing: number;
  /** See `Fitting`. */
  round: number;
  /** For a card, how many of its direct subclasses are not drawn. */
  closed: Part["closed"];
}

interface ShownScene {
  scene: Scene | null;
  error: string | null;
}

/** What the graph shows now. */
export const useShownScene = create<ShownScene>(() => ({ scene: null, error: null }));

export function useScene(
  pane: RefObject<HTMLElement | null>,
  unfolded: ReadonlySet<ClassId>,
): ShownScene {
  const analysis = useAnalysis((state) => state.analysis);
  const generation = useAnalysis((state) => state.generation);
  const python = useAnalysis((state) => state.python);
  const choices = useView((state) => state.layers);
  const scope = useView((state) => state.scope);
  const part = useView((state) => state.part);
  const framing = useView((state) => state.framing);
  const objects = useObjects(shownObjects);
  const isFromRun = useObjects((state) => state.fromRun !== null);
  const timeline = useTimeline((state) => (isFromRun ? null : state.timeline));
  const selectedObject = useView((state) => state.objectId);
  const include = useView(({ classId }) =>
    classId !== null && analysis?.classes.get(classId)?.origin !== "source" ? classId : null,
  );
  const [client] = useState(() => new LayoutClient());
  const [fitter] = useState(() => new Fitter(client));
  const room = useRoom(pane);

  useEffect(() => {
    client.start();
    return () => {
      fitter.forget();
      client.stop();
    };
  }, [client, fitter]);

  useEffect(() => {
    if (!analysis || !room) return;
    if (!part) {
      fitter.forget();
      useShownScene.setState({ scene: null, error: null });
      return;
    }
    const moments = timeline?.moments ?? [];
    const options = { unfolded, include, python, choices, objects, moments, selectedObject };
    const { classes } = analysis;
    const { keys } = useAnalysis.getState();
    fitter.fit({
      subject: JSON.stringify([generation, framing, choices]),
      room,
      classCount: part.ids.size,
      mayShrink: unfolded.size === 0,
      draw: (detail) => drawingOf(analysis, { ...options, only: part.ids, detail }),
      onDone: ({ drawing, layout, round }) =>
        useShownScene.setState({
          scene: {
            ...drawing,
            classes,
            keys,
            layout,
            generation,
            choices,
            scope,
            framing,
            round,
            closed: part.closed,
          },
          error: null,
        }),
      onError: (error) => useShownScene.setState({ scene: null, error }),
    });
  }, [
    analysis,
    choices,
    fitter,
    framing,
    generation,
    include,
    objects,
    part,
    python,
    room,
    scope,
    selectedObject,
    timeline,
    unfolded,
  ]);

  return useShownScene();
}
