// Turns what Trunk built into the site: one folder for the release's files, a content security
// policy, the offline files, and the single-file app.
// Usage: package.mjs TRUNK_OUTPUT SITE
import { createHash } from "node:crypto";
import {
  cpSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const [built, site] = process.argv.slice(2);
const statics = join(import.meta.dirname, "../../static");
const ROOT_FILES = ["manifest.webmanifest", "icon-192.png", "icon-512.png"];
const EMBEDDED = ["app.js", "app_bg.wasm"];
const STYLE = /<link rel="stylesheet" href="([^"]+)" ?\/?>/g;
const SCRIPT = /<script defer(?:="")? src="([^"]+)"><\/script>/g;
const FONT = /\.\.\/(fonts\/[\w-]+\.woff2)/g;
const CHARSET = /<meta charset="utf-8" ?\/?>/;

/** @param {string} name */
const read = (name) => readFileSync(join(built, name));

/**
 * Puts the style sheets into the page, which spares the first screen a request for each.
 * @param {string} page
 */
const withStyles = (page) =>
  page.replace(STYLE, (_, file) => `<style>${read(file).toString().trim()}</style>`);

/** @param {string} scripts @param {string} files */
function policy(scripts, files) {
  const rules = [
    `default-src ${files}`,
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    `worker-src ${files} blob:`,
    `style-src ${files} 'unsafe-inline'`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${rules.join("; ")}" />`;
}

/** @param {string} page @param {string[]} files */
function writeSite(page, files) {
  const hash = createHash("sha256")
    .update(page)
    .update(readFileSync(join(statics, "service-worker.js")));
  files.forEach((file) => hash.update(read(file)));
  ROOT_FILES.forEach((file) => hash.update(readFileSync(join(statics, file))));
  const release = `release-${hash.digest("hex").slice(0, 12)}`;
  files.forEach((file) => cpSync(join(built, file), join(site, release, file)));
  ROOT_FILES.forEach((file) => cpSync(join(statics, file), join(site, file)));

  const manifest = '<link rel="manifest" href="manifest.webmanifest" />';
  const head = `$&\n    ${policy("'self'", "'self'")}\n    ${manifest}`;
  const moved = page.replace(/(href|src)="([^"]+)"/g, (whole, key, file) =>
    files.includes(file) ? `${key}="${release}/${file}"` : whole,
  );
  const whole = moved.replace(CHARSET, head).replace(FONT, `${release}/$1`);
  writeFileSync(join(site, "index.html"), whole);

  const cached = ["./", ...ROOT_FILES, ...files.map((file) => `${release}/${file}`)];
  const constants = `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(cached)};\n`;
  writeFileSync(
    join(site, "service-worker.js"),
    constants + readFileSync(join(statics, "service-worker.js")),
  );
}

/** @param {string} page */
function writeSingleFile(page) {
  /** @param {string} type @param {string} file */
  const dataUrl = (type, file) => `data:${type};base64,${read(file).toString("base64")}`;
  const script = [...page.matchAll(SCRIPT)].map(([, file]) => read(file)).join("\n");
  const allowed = `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  const assets = EMBEDDED.map((file) => {
    const packed = gzipSync(read(file), { level: 9 }).toString("base64");
    return `<script type="text/plain" id="${file}">${packed}</script>`;
  });
  // Two hyphens could end the comment that holds the licence.
  const fontLicence = read("fonts/OFL.txt").toString().replace(/-{2,}/g, "");
  const single = page
    .replace(CHARSET, `$&\n    ${policy(allowed, "data:")}\n    <!-- ${fontLicence} -->`)
    .replace("icon.svg", dataUrl("image/svg+xml", "icon.svg"))
    .replace(FONT, (_, file) => dataUrl("font/woff2", file))
    .replace(SCRIPT, "")
    .replace("</body>", () => `${assets.join("\n")}\n<script>${script}</script>\n</body>`);
  writeFileSync(join(site, "weave-atlas.html"), single);
}

const page = withStyles(read("index.html").toString());
const names = readdirSync(built, { recursive: true, encoding: "utf8" }).map((name) =>
  name.replaceAll("\\", "/"),
);
rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });
const assets = names.filter((name) => !/\.(html|css)$/.test(name));
writeSite(page, assets.filter((name) => statSync(join(built, name)).isFile()).sort());
writeSingleFile(page);
