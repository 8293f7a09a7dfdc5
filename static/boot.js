// Loads the wasm once, for the page and its workers, so that a release arriving later is never
// mixed into this one. In the single-file app the files are embedded, gzipped, in elements named
// after them.
(() => {
  const base = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  const WASM = "application/wasm";

  /** @param {string} name */
  async function load(name) {
    const embedded = document.getElementById(name)?.textContent;
    if (embedded) {
      const bytes = Uint8Array.from(atob(embedded), (character) => character.charCodeAt(0));
      return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
    }
    const response = await fetch(new URL(name, base));
    if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
    return response;
  }

  /**
   * Compiles during the download, unless the host has not said that the file is wasm.
   * @param {Response} response
   */
  async function compile(response) {
    return response.headers.get("content-type") === WASM
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }

  /** @param {unknown} cause */
  function fail(cause) {
    const failure = /** @type {HTMLElement} */ (document.getElementById("failure"));
    if (!failure.hidden) return;
    failure.hidden = false;
    const message = cause instanceof Error ? cause.message : cause;
    failure.querySelector("[role=alert]")?.append(`The cause: ${message}`);
    failure.querySelector("button")?.addEventListener("click", () => location.reload());
    addEventListener("hashchange", () => location.reload());
    document.getElementById("app")?.remove();
  }

  async function loadProgram() {
    const [glue, wasm] = await Promise.all([
      load("app.js").then((response) => response.arrayBuffer()),
      load("app_bg.wasm").then(compile),
    ]);
    const start = `
      addEventListener("message", (event) => {
        wasm_bindgen({ module_or_path: event.data }).catch(reportError);
      }, { once: true });`;
    const script = new Blob([glue, start], { type: "text/javascript" });
    return { workerScript: URL.createObjectURL(script), wasm };
  }

  const program = loadProgram();

  /** @returns {Promise<Worker>} */
  async function startWorker() {
    const { workerScript, wasm } = await program;
    const worker = new Worker(workerScript);
    worker.postMessage(wasm);
    return new Promise((resolve, reject) => {
      worker.addEventListener("message", () => resolve(worker), { once: true });
      worker.addEventListener("error", (event) =>
        reject(new Error(event.message || "its script was refused")),
      );
      setTimeout(() => reject(new Error("it did not answer")), 20_000);
    });
  }

  /** Only a packaged site has a manifest, and a service worker to go with it. */
  function workOffline() {
    if (!document.querySelector("link[rel=manifest]") || !navigator.serviceWorker) return;
    let isControlled = Boolean(navigator.serviceWorker.controller);
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      if (isControlled) dispatchEvent(new Event("release-installed"));
      isControlled = true;
    });
    // Without it the app still works, only not offline.
    const registered = navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
    const lookForRelease = () =>
      registered.then((registration) => registration?.update()).catch(() => undefined);
    document.addEventListener("visibilitychange", () => document.hidden || lookForRelease());
    lookForRelease();
  }

  async function start() {
    // Canvases do not repaint when a font arrives, so it is loaded first.
    const font = document.fonts.load("500 12px Inter").catch(() => undefined);
    const [{ wasm }] = await Promise.all([program, font]);
    await wasm_bindgen({ module_or_path: wasm });
  }

  Object.assign(globalThis, { weaveAtlas: { startWorker, fail } });
  start().catch(fail).finally(workOffline);
})();
