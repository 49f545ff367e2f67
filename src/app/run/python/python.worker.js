// Starts from a `data:` URL with no network, so it is plain JavaScript that imports no file.

/**
 * @typedef {object} Setup
 * @property {Record<string, ArrayBuffer>} files Pyodide's, by name.
 * @property {string} observer
 * @property {{ characters: number, lines: number }} outputLimit
 */

const FOLDER = "https://pyodide.invalid/";

/** @param {Setup["files"]} files */
async function startPython(files) {
  const text = (/** @type {string} */ name) => new TextDecoder().decode(files[name]);
  const load = async (/** @type {string} */ name) =>
    import(`data:text/javascript,${encodeURIComponent(text(name))}`);
  const [loader, machine] = await Promise.all([load("pyodide.mjs"), load("pyodide.asm.mjs")]);
  const realFetch = fetch;
  globalThis.fetch = async (url) => {
    const name = new Request(url).url.slice(FOLDER.length);
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(files[name], { headers: { "Content-Type": type } });
  };
  /** @type {import("pyodide").PyodideInterface} */
  const pyodide = await loader.loadPyodide({
    indexURL: FOLDER,
    packageBaseUrl: FOLDER,
    createPyodideModule: machine.default,
    lockFileContents: text("pyodide-lock.json"),
    stdin: () => null,
    // Stop ends the worker at once, and with it whatever a buffer still holds.
    env: { PYTHONUNBUFFERED: "1" },
  });
  globalThis.fetch = realFetch;
  // WebKit can end a worker only in JavaScript. Polling for signals takes an endless loop there.
  pyodide.setInterruptBuffer(new Int32Array(1));
  return pyodide;
}

/**
 * @param {import("pyodide").PyodideInterface} pyodide
 * @param {MessagePort} port
 * @param {Setup["outputLimit"]} limit
 */
function forwardOutput(pyodide, port, { characters, lines }) {
  const writer = (/** @type {string} */ stream) => {
    const decoder = new TextDecoder();
    const write = (/** @type {Uint8Array} */ bytes) => {
      // The write that passes the limit still goes out, which tells the page that there is more.
      if (characters >= 0 && lines >= 0) {
        const text = decoder.decode(bytes, { stream: true }).slice(0, characters + 1);
        characters -= text.length;
        if (text.includes("\n")) lines -= 1;
        if (text) port.postMessage({ kind: stream, text });
      }
      return bytes.length;
    };
    return { write };
  };
  pyodide.setStdout(writer("stdout"));
  pyodide.setStderr(writer("stderr"));
}

/**
 * @param {Setup} setup
 * @param {MessagePort} port
 */
async function serveOneRun({ files, observer, outputLimit }, port) {
  const pyodide = await startPython(files);
  const run = pyodide.runPython(observer);
  forwardOutput(pyodide, port, outputLimit);
  const { data: request } = await new Promise((resolve) => (port.onmessage = resolve));
  port.postMessage({ kind: "started", text: "" });
  // Where the browser can suspend WebAssembly, this lets `asyncio.run` wait.
  const report = await ("Suspending" in WebAssembly ? run.callPromising(request) : run(request));
  port.postMessage({ kind: "report", text: report });
}

addEventListener(
  "message",
  ({ data, ports: [port] }) => {
    if (!port) return;
    serveOneRun(data, port).catch((error) =>
      port.postMessage({ kind: "crash", text: `${error?.message ?? error}` }),
    );
  },
  { once: true },
);
