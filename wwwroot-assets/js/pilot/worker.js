// Keeps the last copy of a pilot's page and files, so that a reload works with no network. The network comes first.

/** @typedef {Event & { waitUntil(work: Promise<unknown>): void }} WorkerEvent */
/** @typedef {WorkerEvent & { request: Request, respondWith(answer: Promise<Response>): void }} FetchEvent */

// The type check knows only the globals of a window.
const worker = /** @type {any} */ (self);

const cacheName = 'pilot';
const assets = ['/assets/pilot.js', '/assets/pilot-styles.css', '/icon.svg'];
const patienceMilliseconds = 5000;
const linkStopped = [404, 410];

worker.addEventListener('install', (/** @type {WorkerEvent} */ event) => {
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(assets)));
  worker.skipWaiting();
});

worker.addEventListener('activate', (/** @type {WorkerEvent} */ event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (/** @type {FetchEvent} */ event) => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.method !== 'GET' || !(path.startsWith('/pilot/') || assets.includes(path))) {
    return;
  }

  // A poll must fail when the network does, or old orders would pass for fresh ones.
  const isPoll = request.mode !== 'navigate' && isPage(path);
  event.respondWith(isPoll ? fetchAndKeep(request) : freshOrKept(request));
});

/** @param {string} path */
function isPage(path) {
  return /^\/pilot\/[^/]+\/?$/.test(path);
}

/** A page has one copy, in whichever format it was last read. @param {Request} request */
function keyOf(request) {
  const path = new URL(request.url).pathname;
  return isPage(path) ? path.replace(/\/$/, '') : request.url;
}

/** @param {Request} request */
async function freshOrKept(request) {
  const kept = await caches.match(keyOf(request));
  const fresh = fetchAndKeep(request);
  if (!kept) {
    return fresh;
  }

  const unlessFailed = fresh.then((response) => (response.status >= 500 ? kept : response)).catch(() => kept);
  const afterWaiting = new Promise((resolve) => setTimeout(resolve, patienceMilliseconds)).then(() => kept);
  return Promise.race([unlessFailed, afterWaiting]);
}

/** @param {Request} request */
async function fetchAndKeep(request) {
  const response = await fetch(request);

  // A full store must not cost the page its answer.
  await keep(keyOf(request), response.clone()).catch(() => {});
  return response;
}

/** @param {string} key @param {Response} response */
async function keep(key, response) {
  const cache = await caches.open(cacheName);
  const hasStopped = isPage(key) && linkStopped.includes(response.status);
  if (hasStopped) {
    const ofLink = (await cache.keys()).filter((request) => request.url.includes(key));
    await Promise.all(ofLink.map((request) => cache.delete(request)));
  }

  if (hasStopped || (response.ok && !response.redirected)) {
    await cache.put(key, response);
  }
}
