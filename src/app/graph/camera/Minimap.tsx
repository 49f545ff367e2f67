import {
  useEffect,
  useMemo,
  useRef,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from "react";
import type { ClassId } from "../../../core/model/classes";
import { scaleToFit, type Box, type Size } from "../../../render/layout/geometry";
import type { Layout } from "../../../render/layout/graph";
import type { Camera } from "./Camera";
import "./Minimap.css";

const LARGEST: Size = { width: 168, height: 112 };
/** Nobody gets lost among fewer cards. */
const FEWEST_CARDS = 12;

interface Props {
  camera: RefObject<Camera | null>;
  layout: Layout;
  selected: ClassId | null;
}

function outline({ x, y, width, height }: Box): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function holds(seen: Box, { width, height }: Size): boolean {
  return (
    seen.x <= 0 && seen.y <= 0 && seen.x + seen.width >= width && seen.y + seen.height >= height
  );
}

/** Shows where the view is while part of the graph is out of it, and moves it at a click or a drag. */
export function Minimap({ camera, layout, selected }: Props): ReactNode {
  const map = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const cards = useMemo(() => [...layout.boxes.values()].map(outline).join(""), [layout]);
  const scale = scaleToFit(layout, LARGEST);
  useEffect(
    () =>
      camera.current?.watch((seen) => {
        if (!map.current || !frame.current) return;
        map.current.hidden = holds(seen, layout);
        Object.assign(frame.current.style, {
          translate: `${seen.x * scale}px ${seen.y * scale}px`,
          width: `${seen.width * scale}px`,
          height: `${seen.height * scale}px`,
        });
      }),
    [camera, layout, scale],
  );
  if (layout.boxes.size < FEWEST_CARDS) return null;

  const steer = ({ currentTarget, clientX, clientY, buttons, pointerId }: PointerEvent): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, top } = currentTarget.getBoundingClientRect();
    camera.current?.centreOn({ x: (clientX - left) / scale, y: (clientY - top) / scale });
  };
  const selectedBox = selected === null ? undefined : layout.boxes.get(selected);
  return (
    <div className="graph-minimap" ref={map} role="img" aria-label="Minimap" hidden>
      <svg
        width={layout.width * scale}
        height={layout.height * scale}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        onPointerDown={steer}
        onPointerMove={steer}
      >
        <path d={cards} />
        {selectedBox && <path className="graph-minimap-selected" d={outline(selectedBox)} />}
      </svg>
      <div className="graph-minimap-frame" ref={frame} />
    </div>
  );
}
