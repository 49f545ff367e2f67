import { expect, it, vi } from "vitest";
import { NO_CLASSES, type AnalysisRequest } from "../../core/model/analysis";
import { AsideAnalyzer } from "./aside";
import type { EngineClient } from "./worker/client";

const SHARED = { path: "base.py", text: "" };

function requestOf(text: string, others = [SHARED]): AnalysisRequest {
  return { files: [...others, { path: "main.py", text }], python: 3 };
}

it.each([
  ["finishes", [SHARED], 0],
  ["ends", [], 1],
])("%s abandoned work, and skips what was abandoned in the queue", async (_, others, cancels) => {
  const client = { analyze: vi.fn<EngineClient["analyze"]>(), cancel: vi.fn<() => void>() };
  const analyzer = new AsideAnalyzer(client);
  const abandoned = new AbortController();
  const early = ["a", "b"].map((text) => analyzer.analyze(requestOf(text), abandoned.signal));
  await vi.waitFor(() => expect(client.analyze).toHaveBeenCalledOnce());
  abandoned.abort();
  await Promise.all(early.map((one) => expect(one).rejects.toThrow("aborted")));

  const request = requestOf("c", others);
  const last = analyzer.analyze(request, new AbortController().signal);
  expect(client.cancel).toHaveBeenCalledTimes(cancels);
  if (cancels === 0) client.analyze.mock.lastCall?.[1].onOutcome({ analysis: NO_CLASSES });
  await vi.waitFor(() => expect(client.analyze).toHaveBeenCalledTimes(2));
  expect(client.analyze.mock.lastCall?.[0]).toBe(request);
  client.analyze.mock.lastCall?.[1].onOutcome({ failure: "Too large." });
  await expect(last).rejects.toThrow("Too large.");
});
