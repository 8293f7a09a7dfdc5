// Keeps one release whole in a cache. Packaging puts RELEASE and FILES before this text.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const prefix = `weave-atlas ${scope} `;
const PAGE = "./";

/**
 * Reads a file to its end, so that a broken download shows before anything is stored.
 * @param {string} file
 */
async function download(file) {
  const response = await fetch(file, { cache: "reload" });
  if (!response.ok) throw new Error(`${file} could not be loaded (${response.status})`);
  return new Response(await response.blob(), { headers: response.headers });
}

async function install() {
  const assets = FILES.filter((file) => file !== PAGE);
  const [page, ...responses] = await Promise.all([PAGE, ...assets].map(download));
  const text = await page.clone().text();
  if (!text.includes(RELEASE)) throw new Error("the site is half-way through an upload");

  // Caches are listed in the order of their making, so a release that returns gets a new one.
  await caches.delete(prefix + RELEASE);
  const cache = await caches.open(prefix + RELEASE);
  await Promise.all(assets.map((file, index) => cache.put(file, responses[index])));
  // The page goes in last: see isWhole.
  await cache.put(PAGE, page);
  await worker.skipWaiting();
}

/**
 * Whether a cache's install ran to its end. One that was cut short lacks its release's page.
 * @param {string} cacheName
 */
async function isWhole(cacheName) {
  const page = await caches.match(PAGE, { cacheName });
  const release = cacheName.slice(prefix.length);
  return page !== undefined && (await page.text()).includes(release);
}

async function activate() {
  const names = await caches.keys();
  // A later cache belongs to an install that is under way.
  const earlier = names.slice(0, names.indexOf(prefix + RELEASE));
  const older = earlier.filter((name) => name.startsWith(prefix));
  // The last good release stays, for a page that is still using it.
  const lastGood = (await Promise.all(older.map(isWhole))).lastIndexOf(true);
  const unwanted = older.filter((_, index) => index !== lastGood);
  await Promise.all(unwanted.map((name) => caches.delete(name)));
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
