import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { brotliCompressSync, constants, crc32, gzipSync } from "node:zlib";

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

/**
 * The better first. Static hosts use such middling settings when they compress on demand.
 * @type {Record<string, (body: Buffer) => Buffer>}
 */
const ENCODINGS = {
  br: (body) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (body) => gzipSync(body),
};

/** @type {Map<string, {checksum: number, packed: Buffer}>} */
const packedFiles = new Map();

/**
 * @param {string} path
 * @param {Buffer} body
 * @param {string} encoding
 */
function compressed(path, body, encoding) {
  const key = `${encoding} ${path}`;
  const checksum = crc32(body);
  const known = packedFiles.get(key);
  const packed = known?.checksum === checksum ? known.packed : ENCODINGS[encoding](body);
  packedFiles.set(key, { checksum, packed });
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
      const accepted = request.headers["accept-encoding"] ?? "";
      const offered = COMPRESSED.includes(extname(file)) ? Object.keys(ENCODINGS) : [];
      const encoding = offered.find((name) => accepted.includes(name));
      response
        .writeHead(200, {
          ...(encoding && { "content-encoding": encoding }),
          "content-type": TYPES[extname(file)] ?? "text/plain",
          "cache-control": "no-cache",
        })
        .end(encoding ? compressed(file, body, encoding) : body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
