import { readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener } from "node:http";
import { extname, join, sep } from "node:path";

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
};

interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

/** Answers requests with the files under `root`, an absolute path. */
export function siteHandler(root: string): RequestListener {
  return (request, response) => {
    void reply(root, request).then(({ status, type, body }) => {
      response.writeHead(status, {
        Allow: "GET, HEAD",
        "Cache-Control": "no-cache",
        "Content-Type": type,
        "X-Content-Type-Options": "nosniff",
      });
      response.end(body);
    });
  };
}

async function reply(root: string, { headers, method, url }: IncomingMessage): Promise<Reply> {
  // Another site can point its own name at loopback; its requests then carry that name.
  if (!LOOPBACK_HOST.test(headers.host ?? "")) return refusal(403, "Open mroscope as localhost.");
  if (method !== "GET" && method !== "HEAD") return refusal(405, "Only GET and HEAD are served.");
  const path = filePath(root, url ?? "/");
  const body = path && (await readFile(path).catch(() => null));
  if (!path || !body) return refusal(404, "There is no such file.");
  return { status: 200, type: CONTENT_TYPES[extname(path)] ?? "application/octet-stream", body };
}

/** Null for a malformed URL, or one that leads out of `root`. */
function filePath(root: string, url: string): string | null {
  try {
    const name = decodeURIComponent(new URL(url, "http://localhost").pathname);
    const path = join(root, name.endsWith("/") ? `${name}index.html` : name);
    return path.startsWith(join(root, sep)) ? path : null;
  } catch {
    return null;
  }
}

function refusal(status: number, message: string): Reply {
  return { status, type: "text/plain; charset=utf-8", body: `${message}\n` };
}
