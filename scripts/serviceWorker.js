// Keeps the site working offline. The build puts `RELEASE` in front of this file.

/** @typedef {Event & { waitUntil(work: Promise<unknown>): void }} ExtendableEvent */
/** @typedef {ExtendableEvent & { request: Request, respondWith(answer: Promise<Response>): void }} FetchEvent */
/**
 * @typedef {object} WorkerScope
 * @property {{ id: string, files: string[] }} RELEASE
 * @property {{ scope: string }} registration
 * @property {{ claim(): Promise<void> }} clients
 * @property {() => Promise<void>} skipWaiting
 * @property {<Type extends string>(type: Type, listener: (event: Type extends "fetch" ? FetchEvent : ExtendableEvent) => void) => void} addEventListener
 */

const worker = /** @type {WorkerScope} */ (/** @type {unknown} */ (self));
const { id, files } = worker.RELEASE;
const { scope } = worker.registration;
// Several sites can share one origin, and so one set of caches.
const PREFIX = `mroscope ${scope} `;
const RELEASE_CACHE = `${PREFIX}${id}`;
const PAGE = "index.html";
/** On a connection that hangs, the cached file is better than none. */
const PATIENCE_MS = 4000;
const AT_ONCE = 4;

/** @param {string} name */
function isVersioned(name) {
  return name.startsWith("assets/");
}

/** @param {string} name */
function cached(name, cacheName = isVersioned(name) ? undefined : RELEASE_CACHE) {
  return caches.match(scope + name, { cacheName, ignoreVary: true });
}

async function install() {
  const cache = await caches.open(RELEASE_CACHE);
  const waiting = [...files];
  const download = async () => {
    for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) {
      // Some hosts redirect the page's own name, and a redirect cannot answer a navigation.
      const url = name === PAGE ? scope : scope + name;
      const response =
        (await cached(name)) ??
        (await fetch(url, { cache: isVersioned(name) ? "default" : "no-cache" }));
      if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
      await cache.put(scope + name, response);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, download));
  await worker.skipWaiting();
}

/** The release before this one stays, as a tab that still shows it may load more of it. */
async function activate() {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== RELEASE_CACHE,
  );
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} name
 */
async function cacheFirst(request, name) {
  return (await cached(name)) ?? fetch(request);
}

/**
 * A name without a version goes to the network first, so that a new release shows at once.
 * @param {Request} request
 * @param {string} name
 */
async function networkFirst(request, name) {
  // The browser's own cache would answer for as long as the host's `max-age` lasts.
  const fresh = fetch(request, { cache: "no-cache" });
  /** @type {Promise<null>} */
  const patience = new Promise((resolve) => setTimeout(() => resolve(null), PATIENCE_MS));
  const answer = await Promise.race([fresh.catch(() => null), patience]);
  return answer?.ok ? answer : ((await cached(name)) ?? fresh);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const name = request.url.slice(scope.length).replace(/[?#].*/, "") || PAGE;
  if (isVersioned(name)) event.respondWith(cacheFirst(request, name));
  else if (files.includes(name)) event.respondWith(networkFirst(request, name));
});
