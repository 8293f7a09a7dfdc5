// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer.
import puppeteer from "puppeteer-core";
import { TWILL } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";
import { readSquares } from "./support/pixels.js";

test("Draw, Compare and Catalogue work in Firefox", async ({ site }, info) => {
  const executablePath = process.env.FIREFOX ?? "/usr/bin/firefox-esr";
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1440, height: 900 });
    const shows = (text) =>
      expect.poll(() => page.evaluate(() => document.body.textContent)).toContain(text);
    const screenshot = (name) => page.screenshot({ path: info.outputPath(`${name}.png`) });
    async function clickFirstCell(label) {
      const canvas = await page.waitForSelector(`[aria-label="${label}"] canvas[data-geometry]`);
      const [cell, [x], [y]] = await canvas.evaluate((canvas) =>
        JSON.parse(canvas.dataset.geometry),
      );
      await canvas.click({ offset: { x: x + cell / 2, y: y + cell / 2 } });
    }

    await page.goto(`${site}#/draw?w=1011/0110/1100/1001`);
    await clickFirstCell("Weave grid");
    await shows("catalogue no. 1,228");
    const cells = () => page.$eval("canvas[data-geometry]", readSquares, { ends: 4, picks: 4 });
    await expect.poll(cells).toBe(TWILL);
    await screenshot("draw");

    await page.click("nav a[href^='#/compare']");
    await shows("The same weave");
    await clickFirstCell("Weave B grid");
    await shows("Different weaves");
    await screenshot("compare");

    await page.click("nav a[href^='#/catalogue']");
    await shows("Plain weave");
    await page.goto(`${site}#/catalogue?size=4x4`);
    await shows("No. 48");
    await page.click("[aria-label='Next page']");
    await shows("No. 96");
    await screenshot("catalogue");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
