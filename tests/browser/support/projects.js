// The project sheet and the loom, by the names that a user sees, and drafts to try them on.
import { file, link, region } from "./app.js";
import { wif } from "./drafts.js";

export const view = (page, name) =>
  link(page.getByRole("navigation", { name: "Views of this weave" }), name);

export const step = (page) => region(page, "This step");

/** A figure of the sheet, by its label. A click on it shows its sum. */
export const figure = (within, label) => within.locator("summary", { hasText: label });

export const yarnRow = (page, name) =>
  region(page, "Yarn needed").getByRole("listitem").filter({ hasText: name });

export const pageCount = (pdf) => pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length;

const cycle = (length, items) => Array.from({ length }, (_, index) => items[index % items.length]);

const colours = (set, order) =>
  `[${set} COLORS]\n${order.map((colour, index) => `${index + 1}=${colour}\n`).join("")}`;

/** Overshot: a tabby pick, on treadle 5 or 6, follows each pattern pick. */
export function honeysuckle() {
  const pattern = [..."3411223322114344"];
  const treadling = pattern.flatMap((treadle, index) => [treadle, 5 + (index % 2)]);
  return file(
    "honeysuckle.wif",
    wif({
      title: "Honeysuckle",
      threading: cycle(104, [..."41234141212323212141432143"]),
      tieUp: ["1,2", "2,3", "3,4", "1,4", "1,3", "2,4"],
      treadling,
      more: colours("WARP", cycle(104, [2])) + colours("WEFT", cycle(treadling.length, [1, 2])),
    }),
  );
}

/** 528 ends of rosepath, in stripes of 36 cream and 12 teal. */
export function stripedTowel() {
  const stripes = [...cycle(36, [2]), ...cycle(12, [1])];
  return file(
    "towel.wif",
    wif({
      title: "Rosepath towels",
      threading: cycle(528, [..."12341432"]),
      treadling: cycle(48, [..."12341432"]),
      more: colours("WARP", cycle(528, stripes)),
    }),
  );
}
