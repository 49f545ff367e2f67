import { useEffect, useLayoutEffect, useRef, type RefObject } from "react";
import type { ClassId } from "../../../core/model/classes";
import type { Box } from "../../../render/layout/geometry";
import { useSpotlight } from "../../selection/spotlight";
import { useView } from "../../view/store";
import type { Scene } from "../scene/useScene";
import { Camera } from "./Camera";

/** What a view that cannot hold all shows: an opened branch, or the selection and its ancestors. */
function subjectsOf({ classes, layout, scope }: Scene, selectedId: ClassId | null): Box[] {
  const selected = selectedId && layout.boxes.has(selectedId) ? classes.get(selectedId) : undefined;
  const opened = scope.opened?.at(-1);
  const under = layout.edges.filter(({ to }) => to === opened).map(({ from }) => from);
  const lineage = selected ? [...selected.bases, ...selected.depthFirst] : [];
  const wanted = [opened, ...under, selected?.id, scope.focus, ...lineage];
  const boxes = wanted.flatMap((id) => layout.boxes.get(id ?? "") ?? []);
  return boxes.length > 0 ? boxes : [...layout.boxes.values()].slice(0, 1);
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

  const selectedId = useView(({ classId }) => classId);
  useLayoutEffect(() => {
    if (!scene) return;
    const { width, height } = scene.layout;
    camera.current?.track({ width, height, subjects: subjectsOf(scene, selectedId) });
  }, [scene, selectedId]);

  useLayoutEffect(() => {
    if (!scene) return;
    const last = fitted.current;
    // What is typed after everything was deleted is new code too.
    fitted.current = scene.cards.length === 0 ? null : scene;
    if (!fitted.current) return;
    const isNew = scene.generation !== last?.generation || scene.framing !== last.framing;
    if (isNew || scene.choices !== last.choices) camera.current?.fit();
    else if (scene.layout !== last.layout) {
      if (scene.round !== last.round) camera.current?.refit();
      const arrivals = [...scene.layout.boxes].filter(([id]) => !last.layout.boxes.has(id));
      camera.current?.makeRoom(arrivals.map(([, box]) => box));
    }
  }, [scene]);

  const chosenElsewhere = useView(({ classId, origin }) => (origin === "graph" ? null : classId));
  const wanted = useSpotlight(({ spotlight }) => spotlight?.focus) ?? chosenElsewhere;
  const box = wanted === null ? undefined : scene?.layout.boxes.get(wanted);
  useEffect(() => {
    if (box) camera.current?.reveal(box);
  }, [box]);

  return camera;
}
