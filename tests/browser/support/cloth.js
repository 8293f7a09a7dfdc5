// Finds Draw's cloth, and measures its picture.
import { region, settled } from "./app.js";

export const viewer = (page) => page.getByRole("group", { name: "Zoom and move the cloth" });
export const scaleBar = (page) => viewer(page).locator(".cloth-scale");

/** Runs in the page. */
function measure(canvas) {
  const copy = new OffscreenCanvas(canvas.width, canvas.height);
  const context = copy.getContext("2d", { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  let dark = 0;
  let blue = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (Math.max(data[at], data[at + 1], data[at + 2]) < 60) dark++;
    if (data[at + 2] > data[at]) blue++;
  }
  return { dark: (4 * dark) / data.length, blue: (4 * blue) / data.length };
}

/** The shares of the pixels that are dark, as holes are, and that are more blue than red. */
export async function clothShares(page) {
  await settled(page);
  return region(page, "Cloth").locator("canvas[style]").evaluate(measure);
}
