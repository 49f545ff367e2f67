// Keeps Pyodide's files for later visits, and for offline use. Without a cache they are fetched.

const NAME = "mroscope runtime";

export async function cachedFile(url: string): Promise<Response | undefined> {
  try {
    return await caches.match(url, { cacheName: NAME });
  } catch {
    return undefined;
  }
}

/** Keeps the files of a versioned folder, in place of this site's other versions of them. */
export async function keepFiles(folder: string, files: Record<string, ArrayBuffer>): Promise<void> {
  const current = new URL(folder, location.href).href;
  const versions = new URL("..", current).href;
  try {
    const cache = await caches.open(NAME);
    const kept = (await cache.keys()).map(({ url }) => url);
    const old = kept.filter((url) => url.startsWith(versions) && !url.startsWith(current));
    const missing = Object.entries(files).filter(([name]) => !kept.includes(current + name));
    await Promise.all(old.map((url) => cache.delete(url)));
    await Promise.all(missing.map(([name, file]) => cache.put(current + name, new Response(file))));
  } catch {
    // Storage is full or blocked, which is no reason to keep the code from running.
  }
}
