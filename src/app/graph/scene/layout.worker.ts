import { SteadyLayout } from "../../../render/layout/layout";
import type { LayoutRequest } from "./LayoutClient";

let current: { subject: number; steady: SteadyLayout } | null = null;

self.addEventListener("message", ({ data }: MessageEvent<LayoutRequest>) => {
  const { graph, view, subject } = data;
  if (current?.subject !== subject) current = { subject, steady: new SteadyLayout() };
  self.postMessage(current.steady.layout(graph, view));
});
