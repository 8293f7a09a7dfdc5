// Editing and scrolling a large loom, and fitting a draft to fewer treadles.
import {
  button,
  cellPoint,
  dialog,
  enter,
  field,
  grid,
  paste,
} from "../../tests/browser/support/app.js";
import { repeat, report, visit } from "./measure.js";

/** A walk over 16 shafts with no repeat to fold. */
const irregular = (length, seed) =>
  Array.from({ length }, () => 1 + ((seed = (seed * 48271) % 2147483647) % 16)).join(" ");

const TWILL = Array.from({ length: 16 }, (_, treadle) =>
  [0, 1, 2, 5, 6, 9, 12].map((shaft) => 1 + ((treadle + shaft) % 16)).join("+"),
).join(" ");

async function visitDraft(threading, tieUp, treadling) {
  const page = await visit("#/draw?view=draft", ".sheet");
  await paste(page, `Threading: ${threading}\nTie-up: ${tieUp}\nTreadling: ${treadling}`);
  await page.waitForTimeout(2000);
  await page.evaluate(() => (window.longestTask = 0));
  return page;
}

/** Runs in the page. The times between frames while a sheet scrolls. */
async function timeFrames(sheet) {
  const times = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 120; frame++) {
    sheet.scrollBy(30, 30);
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

export async function largeLoom() {
  const page = await visitDraft(irregular(1000, 1), TWILL, irregular(1000, 2));
  await page.evaluate(() => {
    const time = async (start) => (await window.until(() => true)) - start;
    addEventListener("pointerdown", () => (window.edit = time(performance.now())), true);
  });
  const times = await repeat(21, async (run) => {
    const point = await cellPoint(grid(page, "Draft"), run + 1, 1 + (run % 16), ["end", "shaft"]);
    await page.mouse.click(...point);
    await page.waitForTimeout(500);
    return page.evaluate(() => window.edit);
  });
  await report(page, "click to repainted draft, 1,000 x 1,000 loom", times, 50);
  const frames = await grid(page, "Draft").evaluate(timeFrames);
  await report(page, "a frame of scrolling it, at 60 Hz", frames, 17);
  await page.close();
}

export async function skeleton() {
  const sheds = "1234 1256 1357 1468 2358 2467 3478 5678 1278 3456 1368 2457 1458 2367 1247 3568";
  const page = await visitDraft("1..8", sheds, "1..16");
  await button(page, "Fit my loom…").click();
  const times = await repeat(5, async (run) => {
    const start = performance.now();
    await enter(field(page, "Treadles on my loom"), String(12 - run));
    await dialog(page).locator("[aria-busy=false]").waitFor();
    return performance.now() - start;
  });
  await report(page, "skeleton tie-up, 8 shafts and 16 sheds", times, 2000);
  await page.close();
}
