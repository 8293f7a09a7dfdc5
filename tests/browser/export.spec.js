import axe from "axe-core";
import { button, choose, dialog, download, expectCells, field, file } from "./support/app.js";
import { readBmp, readWif, wif } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";
import { enlargedBmp } from "./support/other-files.js";

const CELLS = "11000/01100/00110/10011";
const TOWEL = wif({
  title: "50% wool, façonné",
  threading: [1, 2, 3, 4],
  treadling: [1, 2, 3, 4],
  more: "[NOTES]\n1=Wash warm\n[PRIVATE Other WARP REPEATS]\n1=1,4\n",
});

const open = (page, name, content) => choose(button(page, "Open"), file(name, content));

/** Runs in the page. The rows of a preview, by whether the middle of each pixel is black. */
function previewRows(svg) {
  const { width, height } = svg.viewBox.baseVal;
  const isBlack = (x, y) => svg.firstChild.isPointInFill(new DOMPoint(x + 0.5, y + 0.5));
  const row = (_, y) => Array.from({ length: width }, (_, x) => +isBlack(x, y)).join("");
  return Array.from({ length: height }, row);
}

test.beforeEach(({ page }) => page.goto(""));

test("the bitmap is the one that was shown, either way round", async ({ page }) => {
  await open(page, "a.txt", CELLS);
  await expectCells(page, CELLS);
  const ways = { "Top left, as on the screen": CELLS, "Top right": "00011/00110/01100/11001" };
  for (const [way, cells] of Object.entries(ways)) {
    await button(page, "Export").click();
    await field(dialog(page), "First crossing").selectOption(way);
    const preview = page.getByRole("img", { name: "The bitmap that will be written" });
    await expect.poll(() => preview.evaluate(previewRows)).toEqual(cells.split("/"));
    const { buffer } = await download(button(dialog(page), "BMP"));
    expect(readBmp(buffer).rows).toEqual(cells.split("/"));
  }
});

test("a picture of a grid and empty margins are offered small, and Undo goes back", async ({
  page,
}, info) => {
  await open(page, "a.bmp", enlargedBmp(CELLS, 8));
  await expect(page.getByText("Each crossing seems to be 8 pixels wide")).toBeVisible();
  await page.screenshot({ path: info.outputPath("offer.png") });
  await button(page, "Use the 5 × 4 grid").click();
  await expectCells(page, CELLS);
  await expect(button(page, "Use the 5 × 4 grid")).toBeHidden();
  await button(page, "Undo").click();
  await expect(button(page, "Use the 5 × 4 grid")).toBeVisible();

  await open(page, "a.csv", "X,,\n,X,\n,,");
  await button(page, "Drop the empty margins").click();
  await expectCells(page, "10/01");
});

for (const [width, colorScheme] of [
  [1440, "light"],
  [360, "dark"],
]) {
  test(`Export says what it leaves out, at ${width} px`, async ({ page }, info) => {
    await open(page, "a.wif", TOWEL);
    await expect(field(page, "Ends")).toHaveValue("4");
    await field(page, "Ends").fill("8");
    await field(page, "Ends").press("Enter");
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    await button(page, "Export").click();
    await expect(dialog(page)).toContainText(/count threads are left out: PRIVATE Other WARP/);
    await field(dialog(page), "For a loom").check();
    await expect(dialog(page)).toContainText("left out of a file for a loom");
    await page.screenshot({ path: info.outputPath("export.png") });
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
    expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);

    const { buffer } = await download(button(dialog(page), "Download WIF"));
    expect(buffer.toString()).not.toMatch(/NOTES|PRIVATE|%|[^\s -~]/);
    expect(readWif(buffer).TEXT).toEqual({ Title: "50 percent wool, faconne" });
  });
}
