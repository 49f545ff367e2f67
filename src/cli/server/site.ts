import { readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { PROJECT_EVENTS_URL, PROJECT_META, PROJECT_URL } from "../../core/model/files";
import type { LiveProject } from "./liveProject";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".wasm": "application/wasm",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".zip": "application/zip",
};

const EVENT_STREAM = "text/event-stream";

interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

/**
 * Answers requests with the app's files under `root`, an absolute path, and with the project.
 * The project goes out whole, so no request can name a file of the user's.
 */
export function siteHandler(root: string, project: LiveProject | null): RequestListener {
  return (request, response) => {
    void reply(root, project, request).then(({ status, type, body }) => {
      // These are large, and their path holds their version.
      const isPyodide =
        status === 200 && requestedName(request.url ?? "/")?.startsWith("/pyodide/");
      response.writeHead(status, {
        Allow: "GET, HEAD",
        "Cache-Control": isPyodide ? "max-age=31536000, immutable" : "no-cache",
        "Content-Type": type,
        "Cross-Origin-Resource-Policy": "same-origin",
        "X-Content-Type-Options": "nosniff",
      });
      const staysOpen = project && type === EVENT_STREAM && request.method === "GET";
      if (staysOpen) streamChanges(project, response);
      else response.end(body);
    });
  };
}

async function reply(
  root: string,
  project: LiveProject | null,
  { headers, method, url }: IncomingMessage,
): Promise<Reply> {
  // Another site can point its own name at loopback; its requests then carry that name.
  if (!LOOPBACK_HOST.test(headers.host ?? "")) return refusal(403, "Open mroscope as localhost.");
  if (method !== "GET" && method !== "HEAD") return refusal(405, "Only GET and HEAD are served.");
  const name = requestedName(url ?? "/");
  if (project && name === `/${PROJECT_URL}`) {
    return { status: 200, type: "application/json", body: JSON.stringify(await project.current()) };
  }
  if (project && name === `/${PROJECT_EVENTS_URL}`) {
    return { status: 200, type: EVENT_STREAM, body: "" };
  }
  const path = join(root, name ?? "");
  const file = path.startsWith(join(root, sep)) && (await readFile(path).catch(() => null));
  if (!file) return refusal(404, "There is no such file.");
  const body = project && name === "/index.html" ? announceProject(file.toString()) : file;
  return { status: 200, type: CONTENT_TYPES[extname(path)] ?? "application/octet-stream", body };
}

/** Null for a malformed URL. */
function requestedName(url: string): string | null {
  try {
    const name = decodeURIComponent(new URL(url, "http://localhost").pathname);
    return name.endsWith("/") ? `${name}index.html` : name;
  } catch {
    return null;
  }
}

function announceProject(page: string): string {
  return page.replace("</head>", `<meta name="${PROJECT_META}" content="${PROJECT_URL}"></head>`);
}

function streamChanges(project: LiveProject, response: ServerResponse): void {
  response.flushHeaders();
  response.on(
    "close",
    project.subscribe(() => response.write("data: changed\n\n")),
  );
}

function refusal(status: number, message: string): Reply {
  return { status, type: "text/plain; charset=utf-8", body: `${message}\n` };
}
