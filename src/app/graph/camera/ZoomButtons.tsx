import { Maximize, Minus, Plus } from "lucide-react";
import type { ReactElement, RefObject } from "react";
import type { Size } from "../../../render/layout/geometry";
import { IconButton } from "../../controls/Button";
import { ZOOM_STEP } from "../graphKeys";
import type { Camera } from "./Camera";

interface Props {
  camera: RefObject<Camera | null>;
  content: Size;
}

export function ZoomButtons({ camera, content }: Props): ReactElement {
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
        title="Fit the whole graph"
        onClick={() => camera.current?.fit(content, true)}
      />
    </div>
  );
}
