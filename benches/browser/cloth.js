// Cloth: after a click, in swatches, and in a large draft.
import { readdirSync } from "node:fs";
import { cellPoint, grid, settled } from "../../tests/browser/support/app.js";
import { viewer } from "../../tests/browser/support/cloth.js";
import { twill } from "../../tests/browser/support/drafts.js";
import { DRAFTS, repeat, report, timeOpening, visit } from "./measure.js";

/** Runs in the page. Times from the next event of a kind until the cloth that follows is shown. */
function timeNextPicture(kind) {
  const picture = document.querySelector(".cloth-picture");
  const time = async (start) => {
    await new Promise((resolve) =>
      new MutationObserver((_, observer) => {
        if (picture.ariaBusy !== "false") return;
        observer.disconnect();
        resolve();
      }).observe(picture, { attributeFilter: ["aria-busy"] }),
    );
    return (await window.until(() => true)) - start;
  };
  window.picturing = new Promise((resolve) =>
    addEventListener(kind, () => resolve(time(performance.now())), { capture: true, once: true }),
  );
}

async function timed(page, kind, act) {
  await settled(page);
  await page.evaluate(timeNextPicture, kind);
  await act();
  return page.evaluate(() => window.picturing);
}

export async function clothClicks() {
  const page = await visit(`#/draw?w=${twill(32, 32).join("/")}`, ".cloth canvas[style]");
  const times = await repeat(21, async (run) => {
    const point = await cellPoint(grid(page), ((run * 7) % 32) + 1, ((run * 5) % 31) + 1);
    return timed(page, "pointerdown", () => page.mouse.click(...point));
  });
  await report(page, "click to settled cloth, 32x32", times, 100);
  await page.close();
}

/** Runs in the page. Times the next page until its first row is painted, and until all is. */
async function timeSwatches() {
  const swatches = () => [...document.querySelectorAll(".swatch")];
  const first = () => document.querySelector(".swatch a")?.hash;
  const isPainted = (swatch) => swatch.querySelector("[aria-busy=false] canvas[style]");
  const inRow = swatches().filter((it) => it.offsetTop === swatches()[0].offsetTop).length;
  // A canvas gets its style when it is painted, so the last page's pictures are not counted.
  document.querySelectorAll(".swatch canvas").forEach((canvas) => canvas.removeAttribute("style"));
  const before = first();
  const start = performance.now();
  document.querySelector("[aria-label='Next page']").click();
  const time = async (count) => {
    const areShown = () =>
      first() !== before && swatches().slice(0, count).filter(isPainted).length === count;
    return (await window.until(areShown)) - start;
  };
  return Promise.all([time(inRow), time(48)]);
}

export async function swatches() {
  const page = await visit("#/catalogue?size=8&from=27000000000000001", ".swatch");
  const times = await repeat(9, async () => {
    await settled(page);
    return page.evaluate(timeSwatches);
  });
  await report(
    page,
    "first row of swatches, 8x8",
    times.map(([row]) => row),
    100,
  );
  await report(
    page,
    "all 48 swatches, 8x8",
    times.map(([, all]) => all),
    400,
  );
  await page.close();
}

export async function clothZooms() {
  for (const name of readdirSync(DRAFTS).filter((name) => name.endsWith(".wif"))) {
    const page = await visit("#/draw", ".figures");
    await timeOpening(page, "Open", `${DRAFTS}/${name}`, "2000 × 2000 ·");
    await viewer(page).focus();
    for (let step = 0; step < 8; step++) await page.keyboard.press("+");
    await settled(page);
    await page.waitForTimeout(1000);
    await page.evaluate(() => (window.longestTask = 0));
    const times = await repeat(14, () => timed(page, "keydown", () => page.keyboard.press("-")));
    const work = `slowest of 14 zooms of 2,000 x 2,000 ${name.slice(0, -4)}`;
    await report(page, work, [Math.max(...times)], 500);
    await page.close();
  }
}
