/** Puts one request to a new worker, and ends the worker once it has answered. */
export function askWorker<Answer>(
  worker: Worker,
  request: unknown,
  job: string,
  signal?: AbortSignal,
): Promise<Answer> {
  return new Promise<Answer>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => resolve(data));
    worker.addEventListener("error", ({ message }) =>
      reject(new Error(message || `The worker that ${job} could not be loaded.`)),
    );
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
