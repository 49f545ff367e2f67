import { Maximize, Minus, Plus } from "lucide-react";
import type { ReactElement, RefObject } from "react";
import { IconButton } from "../../controls/Button";
import { ZOOM_STEP } from "../graphKeys";
import type { Camera } from "./Camera";

interface Props {
  camera: RefObject<Camera | null>;
}

export function ZoomButtons({ camera }: Props): ReactElement {
  return (
    <div className="graph-zoom">
      <IconButton
        icon={Minus}
        label="Zoom out"
        onClick={() => camera.current?.zoomBy(1 / ZOOM_STEP)}
      />
      <IconButton icon={Plus} label="Zoom in" onClick={() => camera.current?.zoomBy(ZOOM_STEP)} />
      <IconButton
        icon={Maximize}
        label="Fit"
        title="Show as much as can be read"
        onClick={() => camera.current?.fit()}
      />
    </div>
  );
}
