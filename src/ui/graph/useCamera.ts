import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from "react";
import { useSelection } from "../../state/selection";
import { Camera } from "./Camera";
import type { Scene } from "./useScene";

/** Fits the view to code that is new, and follows a selection that is made in another pane. */
export function useCamera(
  viewport: RefObject<HTMLElement | null>,
  world: RefObject<HTMLElement | null>,
  scene: Scene | null,
): Camera | null {
  const [camera, setCamera] = useState<Camera | null>(null);
  const fittedGeneration = useRef<number | null>(null);

  useLayoutEffect(() => {
    if (!viewport.current || !world.current) return undefined;
    const started = new Camera(viewport.current, world.current);
    setCamera(started);
    return () => started.dispose();
  }, [viewport, world]);

  useLayoutEffect(() => {
    if (!camera || !scene || scene.cards.length === 0) return;
    if (scene.generation === fittedGeneration.current) camera.track(scene.layout);
    else camera.fit(scene.layout, true);
    fittedGeneration.current = scene.generation;
  }, [camera, scene]);

  const chosenElsewhere = useSelection(({ classId, origin }) =>
    origin === "graph" ? null : classId,
  );
  const box = chosenElsewhere === null ? undefined : scene?.layout.boxes.get(chosenElsewhere);
  useEffect(() => {
    if (box) camera?.reveal(box);
  }, [camera, box]);

  return camera;
}
