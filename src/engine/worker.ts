import type { AnalysisRequest } from "../model/analysis";
import type { Outcome } from "./client";
import { Engine } from "./engine";

const engine = new Engine();

async function answer(request: AnalysisRequest): Promise<Outcome> {
  try {
    return { analysis: await engine.analyze(request) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

self.addEventListener("message", (event: MessageEvent<AnalysisRequest>) => {
  void answer(event.data).then((outcome) => self.postMessage(outcome));
});
