// The project sheet: entries good and bad, units, and the printed page.
import { button, choose, enter, field, file, region, settled } from "./support/app.js";
import { wif } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";
import { figure, pageCount, stripedTowel, view, yarnRow } from "./support/projects.js";

async function openSheet(page, draft) {
  await page.goto("");
  await choose(button(page, "Open"), draft);
  await expect(page).toHaveURL(/title=/);
  await view(page, "Project").click();
}

test("the worked values survive a change of units, bad entries and a reload", async ({ page }) => {
  await openSheet(page, stripedTowel());
  await button(page, "Imperial").click();
  for (const [label, text] of Object.entries({
    "Warp yarn": "8/2 cotton",
    "Finished length": "3 yd",
    "Hem, each end": "0",
    "Take-up in length": "0",
    "Shrinkage in length": "0",
    "Loom waste": '36"',
  })) {
    await enter(field(page, label), text);
  }
  const warp = figure(yarnRow(page, "All yarns"), "Warp");
  await expect(warp).toContainText("2,112 yd · 10.1 oz");
  await expect(field(page, "Weft yarn")).toHaveAccessibleDescription(/3,360 yd\/lb/);
  await warp.click();
  await expect(page.getByText("528 ends × 4 yd = 2,112 yd.")).toBeVisible();

  const before = await page.getByRole("main").innerText();
  await button(page, "Metric").click();
  await expect(field(page, "Loom waste")).toHaveValue("91.44");
  await button(page, "Imperial").click();
  await expect(page.getByRole("main")).toHaveText(before, { useInnerText: true });

  await enter(field(page, "Pieces"), "-2");
  await enter(field(page, "Finished length"), "");
  await expect(field(page, "Pieces")).toHaveAccessibleDescription(/cannot be negative/);
  await expect(field(page, "Pieces")).toHaveValue("-2");
  await expect(field(page, "Finished length")).toHaveAccessibleDescription(/empty/);
  await expect(warp).toContainText("2,112 yd");

  await page.reload();
  await expect(warp).toContainText("2,112 yd · 10.1 oz");
});

test("a sheet with many yarns, stripes and shafts prints on one page", async ({ page }) => {
  const numbers = (length, item) => Array.from({ length }, (_, index) => item(index));
  const lines = (length, item) => numbers(length, (at) => `${at + 1}=${item(at)}\n`).join("");
  const table = lines(30, (index) => `${index * 8},${(index * 83) % 256},${(index * 47) % 256}`);
  const order = lines(900, (end) => ((end % 331) ** 2 % 29) + 1);
  const draft = wif({
    title: "Gamp",
    threading: numbers(900, (end) => (end % 48) + 1),
    treadling: [1, 2, 3, 4],
    more: `[COLOR TABLE]\n${table}[WARP COLORS]\n${order}`,
  });
  await openSheet(page, file("gamp.wif", draft));
  await field(page, "Floating selvedges").check();
  await expect(region(page, "Dressing the loom")).toContainText("Show 8 more shafts");
  await settled(page);
  for (const format of ["A4", "Letter"]) {
    const path = test.info().outputPath(`${format}.pdf`);
    expect(pageCount(await page.pdf({ format, path }))).toBe(1);
  }
});
