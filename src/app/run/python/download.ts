import { cachedFile, keepFiles } from "./fileCache";

/** Set by the build, which copies these files into the site. */
declare const PYODIDE_FILES: { folder: string; sizes: Record<string, number> };

/** Not Blobs, which WebKit does not let a sandboxed worker read. */
export type PyodideFiles = Record<string, ArrayBuffer>;

export async function downloadPyodide(
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<PyodideFiles> {
  const sizes = Object.entries(PYODIDE_FILES.sizes);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  let received = 0;
  const download = async ([name, size]: [string, number]): Promise<[string, ArrayBuffer]> => {
    const url = PYODIDE_FILES.folder + name;
    const response = (await cachedFile(url)) ?? (await fetch(url, { signal }));
    if (!response.ok || !response.body) throw new Error(`${name} gave status ${response.status}`);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        received += chunk.length;
        onProgress(received / total);
        stream.enqueue(chunk);
      },
    });
    const bytes = await new Response(response.body.pipeThrough(counter)).arrayBuffer();
    // Some hosts answer for a missing file with the app's page.
    if (bytes.byteLength !== size) throw new Error(`${name} is not the file that was built`);
    return [name, bytes];
  };
  const files = Object.fromEntries(await Promise.all(sizes.map(download)));
  await keepFiles(PYODIDE_FILES.folder, files);
  return files;
}
