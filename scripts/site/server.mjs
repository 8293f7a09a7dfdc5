import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { crc32, gzipSync } from "node:zlib";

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

const COMPRESSED = [".css", ".html", ".js", ".wasm"];

/** @type {Map<string, {checksum: number, packed: Buffer}>} */
const packedFiles = new Map();

/**
 * Compresses as static hosts do, so that loading times are like a real site's.
 * @param {string} path
 * @param {Buffer} body
 */
function gzipped(path, body) {
  const checksum = crc32(body);
  const known = packedFiles.get(path);
  const packed = known?.checksum === checksum ? known.packed : gzipSync(body);
  packedFiles.set(path, { checksum, packed });
  return packed;
}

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
      const acceptsGzip = request.headers["accept-encoding"]?.includes("gzip");
      const compresses = acceptsGzip && COMPRESSED.includes(extname(file));
      response
        .writeHead(200, {
          ...(compresses && { "content-encoding": "gzip" }),
          "content-type": TYPES[extname(file)] ?? "text/plain",
          "cache-control": "no-cache",
        })
        .end(compresses ? gzipped(file, body) : body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
