import { button, clickCell, drop, expectCells, field, grid, region } from "./support/app.js";
import { MIRRORED_TWILL, SHIFTED_TWILL, TWILL, warpCrossings, wif } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";
import { hasColour } from "./support/pixels.js";

const verdict = (page) => region(page, "Verdict");

test("two shifts of a twill are the same weave, and one more click makes them differ", async ({
  page,
}) => {
  await page.goto("#/compare?a=0000/0000/0000/0000&b=0000/0000/0000/0000");
  for (const [side, cells] of Object.entries({ A: TWILL, B: SHIFTED_TWILL })) {
    for (const crossing of warpCrossings(cells)) {
      await clickCell(grid(page, `Weave ${side} grid`), ...crossing);
    }
    await expectCells(page, cells, { side });
  }
  await expect(verdict(page)).toContainText(
    "The same weaveMove A 1 end to the right and you have B.",
  );
  await clickCell(grid(page, "Weave B grid"), 2, 1);
  await expect(verdict(page)).toContainText("Different weaves");
});

test("playing the move changes nothing", async ({ page }) => {
  await page.goto(`#/compare?a=${TWILL}&b=${SHIFTED_TWILL}`);
  await button(page, "Show the move").click();
  await expect(page.locator(".playing")).toHaveCount(1);
  await expect(page.locator(".playing")).toHaveCount(0);
  await expectCells(page, TWILL, { side: "A" });
});

test("a mirror image is named, and a switch counts it as the same", async ({ page }) => {
  await page.goto(`#/compare?a=${TWILL}&b=${MIRRORED_TWILL}`);
  await expect(verdict(page)).toContainText(/Different weaves.*mirror image/);
  await field(page, "Mirror image").check();
  await page.reload();
  await expect(verdict(page)).toContainText(/The same weave.*mirrored/);
});

test("sizes may differ, and colouring is told apart from structure", async ({ page }) => {
  await page.goto("#/compare?a=10/01&b=0101/1010/0101/1010&b-warp=000000,ffffff");
  await expect(verdict(page)).toContainText(
    /The same weave.*smallest repeat is 2 × 2.*the colouring is not/,
  );
});

test("a file dropped on a side opens there, and its unused threads are left out", async ({
  page,
}) => {
  await page.goto(`#/compare?a=${MIRRORED_TWILL}&b=10/01`);
  const gapped = wif({ title: "Gapped", threading: [1, 2, 0, 3, 4], treadling: [1, 2, 3, 4] });
  await drop(region(page, "Weave B"), { "gapped.wif": gapped });
  await expect(verdict(page)).toContainText(/The same weave.*Left out of B: 1 unused thread/);
  await button(page, "Drop them").click();
  await expectCells(page, MIRRORED_TWILL, { side: "B" });
});

/** A rosepath towel, on request with end 263 on the wrong shaft. */
function towel(wrongShaft) {
  const threading = Array.from({ length: 528 }, (_, end) => +"43412321"[end % 8]);
  threading[262] = wrongShaft ?? threading[262];
  return wif({ title: "Towel", threading, treadling: [4, 3, 4, 1, 2, 3, 2, 1] });
}

test("a misthreaded end is named, and put right only when asked", async ({ page }) => {
  await page.goto("#/compare");
  await drop(region(page, "Weave A"), { "wrong.wif": towel(4) });
  await expect(region(page, "Weave A")).toContainText("One thread breaks an otherwise exact");
  await drop(region(page, "Weave B"), { "right.wif": towel() });
  await expect(verdict(page)).toContainText(
    /differ in 8 crossings.*In A, end 263 is on shaft 4 and should be on 2/,
  );
  const scrolled = () => grid(page, "Weave A grid").evaluate((sheet) => sheet.scrollLeft);
  expect(await scrolled()).toBe(0);
  await button(verdict(page), "Go to end 263").click();
  await expect.poll(scrolled).toBeGreaterThan(1000);
  await page.screenshot({ path: test.info().outputPath("misthreaded.png") });
  await button(page, "Put it right").click();
  await expect(verdict(page)).toContainText("The same weave");
});

test("the crossings that differ are marked on both grids", async ({ page }) => {
  const isMarked = (side) =>
    grid(page, `Weave ${side} grid`).locator("canvas").evaluate(hasColour, [0xf2, 0x54, 0x5b]);
  const marks = () => Promise.all([isMarked("A"), isMarked("B")]);
  await page.goto("#/compare?a=1100/0110/0011/1001&b=0110/0011/1001/1101");
  await expect(verdict(page)).toContainText(
    "A moved 1 end to the right, they differ in 1 crossing",
  );
  await expect.poll(marks).toEqual([true, true]);
  await page.screenshot({ path: test.info().outputPath("marked.png") });
  await clickCell(grid(page, "Weave B grid"), 4, 4);
  await expect.poll(marks).toEqual([false, false]);
});
