import type { AnalysisRequest } from "../model/analysis";
import type { Outcome } from "./client";
import { Engine } from "./engine";

/** The built worker lies in `assets/`, and the site may be under any path. */
const LIBRARY_FOLDER = import.meta.env.DEV ? "/library/" : "../library/";
const FETCH_TIMEOUT_MS = 20_000;

async function fetchLibrary(file: string): Promise<string> {
  const response = await fetch(LIBRARY_FOLDER + file, {
    signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
  });
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}.`);
  return response.text();
}

const engine = new Engine(fetchLibrary);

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
