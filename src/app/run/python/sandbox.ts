import type { PyodideFiles } from "./download";
import { OBSERVER } from "./observer";
import frameScript from "./frame.js?raw";
import worker from "./python.worker.js?raw";

/** Text that is written in one piece counts as one line. */
export const OUTPUT_LIMIT = { characters: 100_000, lines: 2_000 };

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src data:";
const PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;

export interface Sandbox {
  /** Takes one request. What it gives back comes from the user's code, so it is not trusted. */
  port: MessagePort;
  /** Settles only if the browser will not start the worker. */
  refused: Promise<void>;
  close: () => void;
}

/**
 * Starts a Python that is good for one run. The frame's opaque origin keeps it from the page and
 * its storage, the policy keeps it from the network, and a worker has no window to navigate.
 */
export function openSandbox(files: PyodideFiles): Sandbox {
  const { port1, port2 } = new MessageChannel();
  const closing = new AbortController();
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.hidden = true;
  frame.srcdoc = PAGE;
  const setup = { worker, files, observer: OBSERVER, outputLimit: OUTPUT_LIMIT };
  frame.addEventListener("load", () => frame.contentWindow?.postMessage(setup, "*", [port2]), {
    once: true,
  });
  const refused = new Promise<void>((resolve) => {
    const onMessage = ({ source }: MessageEvent): void => {
      if (source === frame.contentWindow) resolve();
    };
    addEventListener("message", onMessage, { signal: closing.signal });
  });
  document.body.append(frame);
  const close = (): void => {
    closing.abort();
    port1.close();
    frame.remove();
  };
  return { port: port1, refused, close };
}
