import { SteadyLayout } from "../../layout/layout";
import type { LayoutRequest } from "./LayoutClient";

let current: { generation: number; steady: SteadyLayout } | null = null;

self.addEventListener("message", ({ data }: MessageEvent<LayoutRequest>) => {
  const { graph, view, generation } = data;
  if (current?.generation !== generation) current = { generation, steady: new SteadyLayout() };
  self.postMessage(current.steady.layout(graph, view));
});
