import { createHash } from "node:crypto";
import {
  button,
  enter,
  expectCells,
  field,
  link,
  region,
  settled,
  swatches,
} from "./support/app.js";
import { TWILL } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

const first = (page) => swatches(page).first();
const searchStatus = (page) => page.locator(".search-status");

const cellsIn = (address) => address.match(/w=([01/]+)/)[1];

async function swatchLinks(page) {
  await settled(page);
  return page
    .locator(".swatch > a:first-child")
    .evaluateAll((links) => links.map((link) => link.hash));
}

/** Waits for a full page other than `before`, and returns it. */
async function otherFullPage(page, before) {
  let links;
  await expect(async () => {
    links = await swatchLinks(page);
    expect(links).toHaveLength(48);
    expect(links).not.toEqual(before);
  }).toPass({ timeout: 20_000 });
  return links;
}

for (const [size, total] of Object.entries({ "3x3": 14, "4x4": 1446 })) {
  test(`paging ${size} gives ${total} weaves, each once`, async ({ page }) => {
    await page.goto(`#/catalogue?size=${size}`);
    await expect(page.getByRole("heading", { level: 1 })).toContainText(
      `${total.toLocaleString("en")} weaves`,
    );
    const seen = [];
    for (;;) {
      await expect(first(page).locator("strong")).toHaveText(
        `No. ${(seen.length + 1).toLocaleString("en")}`,
      );
      seen.push(...(await swatchLinks(page)));
      if (await button(page, "Next page").isDisabled()) break;
      await button(page, "Next page").click();
    }
    expect([seen.length, new Set(seen).size]).toEqual([total, total]);
  });
}

test("1x1 has no weaves, and two grids", async ({ page }) => {
  await page.goto("#/catalogue?size=1");
  await expect(page.getByRole("main")).toContainText("has no weaves");
  await button(page, "Show all grids").click();
  await expect(swatches(page)).toHaveCount(2);
});

test("6x6 no. 1,000,000,000 keeps its number when it is opened and shifted", async ({ page }) => {
  await page.goto("#/catalogue?size=6x6");
  await enter(field(page, "Name, code or number"), "1.000.000.000");
  await page.getByRole("link", { name: /^No. 1,000,000,000/ }).click();
  await expectCells(page, "000101/010001/101000/010010/110111/100100");
  await button(page, "Shift right").click();
  await button(page, "Shift up").click();
  await expectCells(page, "101000/010100/001001/111011/010010/100010");
  await expect(region(page, "Facts")).toContainText("catalogue no. 1,000,000,000");
  await button(page, "Show in catalogue").click();
  await expect(first(page)).toContainText("No. 1,000,000,000");
});

test("numbers past 2^53 are exact, at the end, by slider and out of range", async ({ page }) => {
  await page.goto("#/catalogue?size=8");
  await button(page, "Last page").and(page.locator(":not([aria-disabled])")).click();
  await expect(swatches(page).last()).toContainText("No. 254,238,361,352,913,634");
  await field(page, "Place in the catalogue").fill("500");
  await expect(first(page)).toContainText("No. 127,119,180,676,456,817");
  await enter(field(page, "Name, code or number"), "254 238 361 352 913 635");
  await expect(page.getByRole("alert")).toContainText("runs from 1 to 254,238,361,352,913,634");
  await enter(field(page, "Name, code or number"), "twelve");
  await expect(page.getByRole("main")).toContainText("“twelve” is not a known word");
});

test("filtered pages are counted and turn both ways", async ({ page }) => {
  await page.goto("#/catalogue?size=5");
  await field(page, "Longest float").selectOption("2");
  await expect(searchStatus(page)).toContainText("· 102 match");
  const firstPage = await swatchLinks(page);
  expect(firstPage).toHaveLength(48);
  await button(page, "Next page").click();
  const secondPage = await otherFullPage(page, firstPage);
  expect(new Set([...firstPage, ...secondPage]).size).toBe(96);
  await button(page, "Previous page").click();
  await expect.poll(() => swatchLinks(page)).toEqual(firstPage);
  await field(page, "Longest float").selectOption("1");
  await expect(page.getByRole("main")).toContainText("Nothing matches");
});

test("a short first page still leads on", async ({ page }) => {
  await page.goto("#/catalogue?size=5&max-float=2&to=636661");
  await expect(swatches(page)).toHaveCount(10);
  await button(page, "Next page").click();
  await expect(swatches(page)).toHaveCount(48);
});

test("a long count can be stopped, and a new filter replaces it", async ({ page }) => {
  await page.goto("#/catalogue?size=8&max-float=4");
  await button(page, "Keep counting").click();
  await button(page, "Stop").click();
  await expect(searchStatus(page)).toContainText(/At least [\d,]+ match/);
  await button(page, "Keep counting").click();
  await field(page, "Longest float").selectOption("1");
  await expect(searchStatus(page)).toContainText("· 1 matches");
});

test("the menu remembers the loom, and Show in catalogue ignores it", async ({ page }) => {
  await page.goto("#/catalogue?size=4");
  await field(page, "Shafts, at most").selectOption("3");
  await page.goto(`#/draw?w=${TWILL}`);
  await page.reload();
  await button(page, "Show in catalogue").click();
  await expect(first(page)).toContainText("No. 1,228");
  await link(page, "Draw").click();
  await link(page, "Catalogue").click();
  await expect(field(page, "Shafts, at most")).toHaveValue("3");
});

test("a shuffle's link shows the same page", async ({ page, context }) => {
  await page.goto("#/catalogue");
  await link(page, "8 shafts, diamonds and stars").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("14 × 14");
  const firstShuffle = await otherFullPage(page, []);
  await button(page, "Shuffle again").click();
  await otherFullPage(page, firstShuffle);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(swatches(other)).toHaveCount(48);
  const linked = await swatchLinks(other);
  expect(new Set(linked).size).toBe(48);
  expect(await swatchLinks(page)).toEqual(linked);
});

test("a swatch opens in Compare", async ({ page }) => {
  await page.goto("#/catalogue?size=4&from=1228");
  await link(page, "Compare No. 1,228").click();
  await expectCells(page, TWILL, { side: "B" });
});

test("a seed gives the same page in the browser as in the command", async ({ page }) => {
  await page.goto(
    "#/catalogue?size=16&max-shafts=8&max-float=4&symmetry=both-mirrors&shuffle=1&seed=7",
  );
  await expect(swatches(page)).toHaveCount(48);
  const lines = (await swatchLinks(page)).map((address) => `${cellsIn(address)}\n`);
  expect(createHash("sha256").update(lines.join("")).digest("hex")).toMatch(
    /^3f2b00a9f0187dc87eaa5e0fbe8c68c6/,
  );
});

test("Counts matches the paper, and goes on", async ({ page }) => {
  await page.goto("#/counts?size=5x6");
  const known = [
    "2 2 0 0",
    "16 7 2 1",
    "512 64 102 14",
    "65,536 4,156 22,874 1,446",
    "33,554,432 1,342,208 17,633,670 705,366",
    "68,719,476,736 1,908,897,152 46,959,933,962 1,304,451,482",
    "562,949,953,421,312 11,488,774,559,744 451,575,174,961,302 9,215,819,897,262",
  ];
  for (const [index, row] of known.entries()) {
    await expect(page.locator("tbody tr").nth(index).getByRole("cell")).toHaveText(row.split(" "));
  }
  await expect(region(page, "Any size")).toContainText("20,748,010");
});
