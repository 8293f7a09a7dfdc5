import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * Serves a folder to this computer alone.
 * @param {string} folder
 * @param {number} port 0 takes any free one.
 * @param {string} prefix The path at which the folder appears.
 * @returns {Promise<import("node:http").Server>}
 */
export function serve(folder, port, prefix = "/") {
  const server = createServer(async (request, response) => {
    try {
      // Parsing resolves every "..", and the path is not decoded afterwards,
      // so it cannot leave the folder.
      const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
      if (!pathname.startsWith(prefix)) throw new Error("outside the site");
      const file = pathname.slice(prefix.length) || "index.html";
      const body = await readFile(join(folder, file));
      response
        .writeHead(200, {
          "content-type": TYPES[extname(file)] ?? "text/plain",
          "cache-control": "no-cache",
        })
        .end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
