import { Project } from "../../../core/project/project";
import type { ToWorker } from "./messages";
import { EngineService } from "./service";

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

const service = new EngineService(new Project(fetchLibrary), (message) =>
  self.postMessage(message),
);

self.addEventListener("message", ({ data }: MessageEvent<ToWorker>) => void service.receive(data));
