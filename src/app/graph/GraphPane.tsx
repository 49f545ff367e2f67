import { useMemo, lazy, Suspense, useEffect, useRef, useState, type ReactElement } from "react";
import { isCertain, type ClassId, type ClassInfo } from "../../core/model/classes";
import { useAnalysis } from "../analysis/store";
import { ScopeBar } from "../scope/ScopeBar";
import { useSpotlight } from "../selection/spotlight";
import { toggleUnfolded } from "../view/actions";
import { useView } from "../view/store";
import { Minimap } from "./camera/Minimap";
import { useCamera } from "./camera/useCamera";
import { ZoomButtons } from "./camera/ZoomButtons";
import { CARD_VARIABLES } from "./cards/variables";
import { handleGraphKey } from "./graphKeys";
import { LayerControl } from "./LayerControl";
import { Legend } from "./Legend";
import { SceneView } from "./scene/SceneView";
import { useScene, type Scene } from "./scene/useScene";
import { useOrders } from "./useOrders";
import "./GraphPane.css";

const Overview = lazy(() => import("../scope/Overview"));

/** Moving more cards smoothly would hold up typing. */
const MOST_MOVING_CARDS = 60;

function useUnfolded(): [ReadonlySet<ClassId>, (id: ClassId) => void] {
  const ids = useView((state) => state.unfolded);
  return [useMemo(() => new Set(ids), [ids]), toggleUnfolded];
}

/** A class that has just been renamed is not in the scene yet, so its old card stays selected. */
function useSelectedIn(scene: Scene | null, classId: ClassId | null): ClassInfo | undefined {
  const [shownId, setShownId] = useState(classId);
  if (shownId !== classId && (classId === null || scene?.classes.has(classId))) setShownId(classId);
  return shownId === null ? undefined : scene?.classes.get(shownId);
}

export function GraphPane(): ReactElement {
  const viewport = useRef<HTMLDivElement>(null);
  const world = useRef<HTMLDivElement>(null);
  const [unfolded, toggle] = useUnfolded();
  const { scene, error } = useScene(viewport, unfolded);
  const camera = useCamera(viewport, world, scene);
  const classId = useView((state) => state.classId);
  const attribute = useView((state) => state.attribute);
  const selected = useSelectedIn(scene, classId);
  const spotlight = useSpotlight((state) => state.spotlight);
  const orders = useOrders(scene, spotlight ? undefined : selected, attribute);

  const classes = useAnalysis((state) => state.analysis?.classes);
  const isOverview = useView(({ part }) => part === null);
  // The graph is low above a drawer, and the minimap would cover the cards that it explains.
  const hasDrawer = useView(({ drawer }) => drawer !== null);

  // The card that has the keyboard's focus is kept in view, also when unfolding moves it.
  const [reached, setReached] = useState<ClassId | null>(null);
  const reachedBox = reached === null ? undefined : scene?.layout.boxes.get(reached);
  useEffect(() => {
    if (reachedBox) camera.current?.reveal(reachedBox);
  }, [camera, reachedBox]);

  return (
    <section className="graph-pane" aria-label="Class graph" style={CARD_VARIABLES}>
      {classes && <ScopeBar classes={classes} />}
      <div className="graph-stage">
        <div
          className="graph-viewport"
          ref={viewport}
          tabIndex={-1}
          onBlur={() => setReached(null)}
          onKeyDown={(event) =>
            scene && camera.current && handleGraphKey(event, scene, camera.current, setReached)
          }
        >
          <div
            className="graph-world"
            ref={world}
            data-still={(scene?.cards.length ?? 0) > MOST_MOVING_CARDS}
          >
            {scene && (
              <SceneView
                key={scene.generation}
                scene={scene}
                selected={selected}
                attribute={attribute}
                orders={orders}
                spotlight={spotlight}
                reached={reached}
                onToggle={toggle}
                onReach={setReached}
              />
            )}
          </div>
        </div>
        {scene && !hasDrawer && (
          <Minimap camera={camera} layout={scene.layout} selected={classId} />
        )}
        {classes && isOverview && (
          <Suspense>
            <Overview classes={classes} />
          </Suspense>
        )}
        {error !== null && (
          <p className="graph-error" role="alert">
            The graph could not be laid out. {error}
          </p>
        )}
        {scene && scene.cards.length > 0 && (
          <div className="graph-footer">
            <Legend
              scene={scene}
              orders={orders}
              spotlight={spotlight}
              certain={!selected || isCertain(selected)}
            />
            {scene.layers.length > 0 && <LayerControl layers={scene.layers} />}
            <ZoomButtons camera={camera} />
          </div>
        )}
      </div>
    </section>
  );
}
