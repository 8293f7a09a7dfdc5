/** Defined by the glue that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

/** Put before the service worker by scripts/site/package.mjs. */
declare const RELEASE: string;
declare const FILES: string[];
