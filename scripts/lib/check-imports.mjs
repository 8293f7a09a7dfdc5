// Fails if a folder of src/ imports one that stands below it in docs/architecture.md,
// or if two files or folders that lie side by side import each other, directly or through others.
// Tests may import anything.
import { readFileSync, readdirSync } from "node:fs";

/** A module's path from the crate's root, such as ["web", "parts", "grid"].
 * @typedef {string[]} Path */

/** @returns {Map<string, string>} The source of each module, by its path joined with "/". */
function readModules() {
  const modules = new Map();
  for (const file of readdirSync("src", { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".rs") || /\btests\b/.test(file)) continue;
    const [source] = readFileSync(`src/${file}`, "utf8").split("#[cfg(test)]\nmod tests {");
    modules.set(file.replace(/(\/mod)?\.rs$/, ""), source);
  }
  return modules;
}

/** @returns {string[]} The folders of the first table, from the top. */
function readFolderOrder() {
  const page = readFileSync("docs/architecture.md", "utf8");
  return [...page.matchAll(/^\| `(\w+)\/`/gm)].map(([, folder]) => folder);
}

/**
 * Spells out the braces of a `use`: `a::{b, c}` gives `a::b` and `a::c`.
 * @param {string} tree
 * @returns {Path[]}
 */
function spellOut(tree) {
  const innermost = /([\w:]*)\{([^{}]*)\}/;
  let flat = tree.replaceAll(/ as \w+|\s/g, "");
  while (innermost.test(flat)) {
    flat = flat.replace(innermost, (_, start, /** @type {string} */ items) => {
      const names = items.split(",").filter(Boolean);
      return names.map((name) => start + name).join();
    });
  }
  return flat.split(",").map((path) => path.split("::"));
}

/**
 * @param {Path} importer
 * @param {Path} written
 * @returns {Path | undefined} Nothing for another crate, or for a child of the importer.
 */
function fromRoot(importer, written) {
  if (written[0] === "crate") return written.slice(1);
  const ups = written.findIndex((name) => name !== "super");
  return ups > 0 ? [...importer.slice(0, -ups), ...written.slice(ups)] : undefined;
}

/**
 * Each import counts where the two paths part: `a/b/c` using `a/d/e` is `a/b` using `a/d`.
 * @param {Map<string, string>} modules
 * @returns {Map<string, Set<string>>}
 */
function importsOfNeighbours(modules) {
  const imports = new Map();
  for (const [name, source] of modules) {
    const importer = name.split("/");
    const uses = [...source.matchAll(/^(?:pub\S* )?use ([^;]+);/gm)];
    for (const written of uses.flatMap(([, tree]) => spellOut(tree))) {
      const imported = fromRoot(importer, written);
      const fork = importer.findIndex((part, depth) => part !== imported?.[depth]);
      if (!imported || fork < 0) continue;
      const [from, to] = [importer, imported].map((path) => path.slice(0, fork + 1).join("/"));
      if (modules.has(to)) imports.set(from, (imports.get(from) ?? new Set()).add(to));
    }
  }
  return imports;
}

/**
 * @param {string} start
 * @param {Map<string, Set<string>>} imports
 * @returns {boolean}
 */
function leadsBackTo(start, imports) {
  const reached = new Set(imports.get(start));
  for (const module of reached) imports.get(module)?.forEach((next) => reached.add(next));
  return reached.has(start);
}

const imports = importsOfNeighbours(readModules());
const order = readFolderOrder();
const faults = [];
for (const [module, imported] of imports) {
  if (leadsBackTo(module, imports)) faults.push(`src/${module} is in a circle of imports`);
  const below = order.includes(module) ? order.slice(order.indexOf(module) + 1) : [];
  for (const folder of below.filter((folder) => imported.has(folder))) {
    faults.push(`src/${module} imports src/${folder}, which stands below it`);
  }
}
faults.forEach((fault) => console.error(fault));
process.exitCode = faults.length > 0 ? 1 : 0;
