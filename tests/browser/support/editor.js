// The Draft view's parts, and drafts to try in it.
import { button, downloadWith, link } from "./app.js";
import { readWif, wif } from "./drafts.js";

export const repeated = (list, times) => Array(times).fill(list).flat();

export const TWILL_AND_TABBY = ["1,2", "2,3", "3,4", "1,4", "1,3", "2,4"];
const ROSEPATH = [4, 3, 4, 1, 2, 3, 2, 1];

/** 528 ends of rosepath. `changes` maps the numbers of ends to other shafts. */
export const towel = (changes = {}) =>
  wif({
    title: "Towel",
    threading: repeated(ROSEPATH, 66).map((shaft, index) => changes[index + 1] ?? shaft),
    tieUp: TWILL_AND_TABBY,
    treadling: repeated(ROSEPATH, 6),
  });

export const draftLink = (page) => link(page, "Draft");

/** The threading, tie-up or treadling as text. */
export const typed = (page, name) => page.getByRole("textbox", { name, exact: true });

/** Exports the open weave, and reads the file. */
export async function savedWif(page, press = (target) => target.click()) {
  await press(button(page, "Export"));
  const saved = await downloadWith(page, () => press(button(page, "Download WIF")));
  return readWif(saved.buffer);
}

export const numbers = (section) => Object.values(section).map(Number);
