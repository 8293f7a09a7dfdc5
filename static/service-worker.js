// Keeps one release whole in a cache. Packaging puts RELEASE and FILES before this text.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const prefix = `weave-atlas ${scope} `;

async function install() {
  const cache = await caches.open(prefix + RELEASE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "reload" })));
  const page = await (await cache.match("./"))?.text();
  if (!page?.includes(RELEASE)) throw new Error("the site is half-way through an upload");
  await worker.skipWaiting();
}

async function activate() {
  // The release before stays, for a page that is still loading it.
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + RELEASE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const path = request.url.split(/[?#]/)[0];
  const isPage = path === scope || path === `${scope}index.html`;
  const own = await caches.match(isPage ? scope : request, { cacheName: prefix + RELEASE });
  return own ?? (isPage ? undefined : await caches.match(request)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
