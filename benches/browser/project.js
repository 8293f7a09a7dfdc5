// Steps at the loom and changed figures of the project sheet, on large drafts.
import { readdirSync } from "node:fs";
import { button, field } from "../../tests/browser/support/app.js";
import { view } from "../../tests/browser/support/projects.js";
import { DRAFTS, repeat, report, timeOpening, visit } from "./measure.js";

/** From a key going down until the changed text of an element is painted. */
async function timeKey(page, key, selector) {
  await page.evaluate((selector) => {
    const text = () => document.querySelector(selector).textContent;
    const before = text();
    const time = async (start) => (await window.until(() => text() !== before)) - start;
    window.timing = new Promise((resolve) =>
      addEventListener("keydown", () => resolve(time(performance.now())), {
        capture: true,
        once: true,
      }),
    );
  }, selector);
  await page.keyboard.press(key);
  return page.evaluate(() => window.timing);
}

/** The bytes that are put in the database and in the browser's memory from now on. */
const countStoredBytes = (page) =>
  page.evaluate(() => {
    window.storedBytes = 0;
    for (const [owner, method, argument] of [
      [IDBObjectStore.prototype, "put", 0],
      [Storage.prototype, "setItem", 1],
    ]) {
      const original = owner[method];
      owner[method] = function (...all) {
        window.storedBytes += all[argument].length;
        return original.apply(this, all);
      };
    }
  });

export async function project() {
  const names = readdirSync(DRAFTS).filter((name) => /^(irregular|flawed twill)\.wif$/.test(name));
  for (const name of names) {
    const subject = `2,000 x 2,000 ${name.slice(0, -4)}`;
    const page = await visit("#/draw", ".figures");
    await timeOpening(page, "Open", `${DRAFTS}/${name}`, "2000 × 2000 ·");
    await view(page, "Project").click();
    await page.waitForTimeout(1000);
    for (const label of ["Pieces", "Warp sett"]) {
      await page.evaluate(() => (window.longestTask = 0));
      const times = await repeat(11, async (run) => {
        await field(page, label).fill(String(run + 2));
        const time = await timeKey(page, "Enter", ".main-figures");
        await page.waitForTimeout(400);
        return time;
      });
      await report(page, `${subject}: change ${label.toLowerCase()}`, times, 50);
    }

    await view(page, "At the loom").click();
    await button(page, "Weaving").click();
    await button(page, "Next").click();
    await page.waitForTimeout(1000);
    await countStoredBytes(page);
    await page.evaluate(() => (window.longestTask = 0));
    const times = await repeat(41, () => timeKey(page, "Space", ".step h2"));
    const bytes = Math.round((await page.evaluate(() => window.storedBytes)) / times.length);
    await report(page, `${subject}: a step at the loom, storing ${bytes} bytes`, times, 50);
    await page.close();
  }
}
