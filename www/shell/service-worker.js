// Keeps the site for offline use. The build fills in the list of files, whose names change with
// their contents, so each deployment has a different worker and a cache of its own.

/** @type {{ version: string, files: string[] }} */
const { version, files } = JSON.parse("BUILD");

/** The types of a service worker's scope cannot be loaded beside those of a window. */
const worker = /** @type {any} */ (self);

const PREFIX = `packlab ${worker.registration.scope} `;
const CACHE = PREFIX + version;
const PATIENCE_MILLISECONDS = 4000;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([new Request("./", { cache: "no-cache" }), ...files]);
  await worker.skipWaiting();
}

async function activate() {
  const old = (await caches.keys()).filter((key) => key.startsWith(PREFIX) && key !== CACHE);
  await Promise.all(old.map((key) => caches.delete(key)));
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll()) client.postMessage({ files });
}

/** @param {RequestInfo} request */
function stored(request) {
  return caches.match(request, { cacheName: CACHE, ignoreVary: true });
}

/** The page comes from the network when it can, so a new deployment shows on the next load. */
async function page() {
  const fresh = fetch("./", { cache: "no-cache" }).catch(() => Response.error());
  /** @type {Promise<undefined>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh, late]);
  return response?.ok ? response : ((await stored("./")) ?? fresh);
}

/** @param {Request} request */
async function asset(request) {
  const kept = await stored(request);
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok) await (await caches.open(CACHE)).put(request, response.clone());
  return response;
}

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
worker.onfetch = (/** @type {any} */ event) => {
  const { scope } = worker.registration;
  const address = event.request.url.replace(/[?#].*/s, "");
  if (address === scope || address === `${scope}index.html`) event.respondWith(page());
  else if (address.startsWith(`${scope}assets/`)) event.respondWith(asset(event.request));
};
