// Measures the release build in Chromium against its targets, and prints a table.
// Arguments name the parts to run. The native benchmark makes the input files.
import { catalogue } from "./catalogue.js";
import { clothClicks, clothZooms, swatches } from "./cloth.js";
import { collection, duplicates } from "./collection.js";
import { clicks, largeDrafts } from "./drawing.js";
import { largeLoom, skeleton } from "./editing.js";
import { firstPages } from "./first-pages.js";
import { firstVisit, returnVisit } from "./loading.js";
import { browser, printHeadings, server } from "./measure.js";
import { project } from "./project.js";
import { walks } from "./walk.js";

printHeadings([
  `Work in Chromium ${browser.version()}`,
  "Median",
  "Slowest",
  "Target",
  "Met",
  "Longest task over 50 ms",
]);
const wanted = process.argv.slice(2);
const parts = [
  firstVisit,
  returnVisit,
  clicks,
  clothClicks,
  swatches,
  clothZooms,
  catalogue,
  firstPages,
  largeDrafts,
  largeLoom,
  skeleton,
  duplicates,
  collection,
  project,
  walks,
];
for (const part of parts) {
  if (wanted.length === 0 || wanted.includes(part.name)) await part();
}
await browser.close();
server.close();
