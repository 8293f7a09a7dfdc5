// WebKit is Safari's engine.
import { writeFile } from "node:fs/promises";
import { TWILL } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";
import { readSquares } from "./support/pixels.js";
import { ENTER, launchWebKit } from "./support/webkit.js";

const control = (name) => `//*[self::a or self::button][.='${name}' or @aria-label='${name}']`;
const canvasOf = (label) => `//*[@aria-label='${label}']//canvas[@data-geometry]`;

function firstCell(canvas) {
  const [cell, [x], [y]] = JSON.parse(canvas.dataset.geometry);
  const { left, top } = canvas.getBoundingClientRect();
  return [left + x + cell / 2, top + y + cell / 2];
}

test.skip(process.platform !== "linux", "WebKitGTK and its driver are Linux programs");

test("drawing, comparing, browsing, keeping and reloading work in WebKit", async ({
  site,
}, info) => {
  const page = await launchWebKit();
  const shows = (text) =>
    expect.poll(() => page.evaluate(() => document.body.textContent)).toContain(text);
  const screenshot = async (name) => {
    await page.find("//*[@class='shell'][not(.//*[@aria-busy='true'])]");
    await writeFile(info.outputPath(`${name}.png`), await page.screenshot());
  };
  const clickFirstCell = async (label) =>
    page.clickAt(...(await page.evaluate(firstCell, await page.find(canvasOf(label)))));
  const cells = async () =>
    page.evaluate(readSquares, await page.find(canvasOf("Weave grid")), { ends: 4, picks: 4 });
  try {
    await page.goto(`${site}#/draw?w=1011/0110/1100/1001`);
    await clickFirstCell("Weave grid");
    await shows("catalogue no. 1,228");
    await expect.poll(cells).toBe(TWILL);
    const paper = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(paper).toBe("rgb(245, 240, 231)");
    await screenshot("draw");

    await page.click(control("Keep"));
    await page.type("//dialog//input", `My twill${ENTER}`);
    await shows("Kept “My twill”");

    await page.click(control("Compare"));
    await shows("The same weave");
    await clickFirstCell("Weave B grid");
    await shows("Different weaves");
    await screenshot("compare");

    await page.goto(`${site}#/catalogue?size=4x4`);
    await shows("No. 48");
    await page.click(control("Next page"));
    await shows("No. 96");
    await screenshot("catalogue");

    await page.reload();
    await page.click(control("Collection"));
    await shows("My twill");
    await screenshot("collection");
    await page.click(control("Draw"));
    await expect.poll(cells).toBe(TWILL);
  } finally {
    await page.close();
  }
});
