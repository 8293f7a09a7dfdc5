import { button, clickCell, drop, expectCells, field, grid, region } from "./support/app.js";
import { MIRRORED_TWILL, SHIFTED_TWILL, TWILL, warpCrossings, wif } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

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
