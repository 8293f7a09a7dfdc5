// Clicks in a grid, and large drafts.
import { readdirSync } from "node:fs";
import { button, cellPoint, grid } from "../../tests/browser/support/app.js";
import { twill } from "../../tests/browser/support/drafts.js";
import { DRAFTS, repeat, report, timeOpening, visit } from "./measure.js";

export async function clicks() {
  const page = await visit(`#/draw?w=${twill(32, 32).join("/")}`, ".figures");
  // The wait for the screen's next frame is left out.
  // The work of the click and of that frame is counted.
  await page.evaluate(() => {
    addEventListener("pointerdown", () => (window.pressedAt = performance.now()), true);
    new MutationObserver(() => (window.changedAt = performance.now())).observe(document.body, {
      attributes: true,
      subtree: true,
    });
    addEventListener("pointerdown", () => {
      window.work = new Promise((resolve) =>
        requestAnimationFrame(() => {
          const handling = window.changedAt - window.pressedAt;
          const frameAt = performance.now();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () =>
            resolve(handling > 0 ? handling + performance.now() - frameAt : Infinity);
          port2.postMessage(null);
        }),
      );
    });
  });
  const times = await repeat(41, async (run) => {
    await page.mouse.move(
      ...(await cellPoint(grid(page), ((run * 7) % 32) + 1, ((run * 5) % 31) + 1)),
    );
    await page.mouse.down();
    const time = await page.evaluate(() => window.work);
    await page.mouse.up();
    await page.waitForTimeout(100);
    return time;
  });
  await report(page, "click to repainted grid and facts, 32x32", times, 16);
  await page.close();
}

export async function largeDrafts() {
  for (const name of readdirSync(DRAFTS).filter((name) => name.endsWith(".wif"))) {
    const page = await visit("#/draw", ".figures");
    const times = await repeat(3, async () => {
      const time = await timeOpening(page, "Open", `${DRAFTS}/${name}`, "2000 × 2000 ·");
      await page.waitForTimeout(1000);
      await button(page, "Undo").click();
      await page.waitForTimeout(500);
      return time;
    });
    await report(page, `open and analyse 2,000 x 2,000 ${name.slice(0, -4)}`, times, 1500);
    await page.close();
  }
}
