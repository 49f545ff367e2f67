import { layoutGraph } from "../../layout/layout";
import type { LayoutRequest } from "./LayoutClient";

self.addEventListener("message", ({ data }: MessageEvent<LayoutRequest>) => {
  self.postMessage(layoutGraph(data.graph, data.aspect));
});
