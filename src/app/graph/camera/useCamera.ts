import { useEffect, useLayoutEffect, useRef, type RefObject } from "react";
import { useView } from "../../view/store";
import type { Scene } from "../scene/useScene";
import { Camera } from "./Camera";

function objectRoom({ graph: { seats = [] } }: Scene): number {
  return seats.reduce((sum, { height }) => sum + height, 0);
}

/** Fits the view to new code or links, and follows a selection that is made in another pane. */
export function useCamera(
  viewport: RefObject<HTMLElement | null>,
  world: RefObject<HTMLElement | null>,
  scene: Scene | null,
): RefObject<Camera | null> {
  const camera = useRef<Camera | null>(null);
  const fitted = useRef<Scene | null>(null);

  useLayoutEffect(() => {
    if (!viewport.current || !world.current) return undefined;
    const started = new Camera(viewport.current, world.current);
    camera.current = started;
    return () => started.dispose();
  }, [viewport, world]);

  useLayoutEffect(() => {
    if (!scene) return;
    if (scene.cards.length === 0) {
      // What is typed after everything was deleted is new code too.
      fitted.current = null;
      return;
    }
    const last = fitted.current;
    const { scope, layout } = scene;
    const isNew = scene.generation !== last?.generation || scene.framing !== last.framing;
    if (isNew || scene.choices !== last.choices) {
      const subject = layout.boxes.get(scope.opened?.at(-1) ?? scope.focus ?? "");
      if (subject) camera.current?.frame(layout, subject);
      else camera.current?.fit(layout, true);
    } else if (objectRoom(scene) > objectRoom(last)) camera.current?.makeRoom(scene.layout);
    else camera.current?.track(scene.layout);
    fitted.current = scene;
  }, [scene]);

  const chosenElsewhere = useView(({ classId, origin }) => (origin === "graph" ? null : classId));
  const box = chosenElsewhere === null ? undefined : scene?.layout.boxes.get(chosenElsewhere);
  useEffect(() => {
    if (box) camera.current?.reveal(box);
  }, [box]);

  return camera;
}
