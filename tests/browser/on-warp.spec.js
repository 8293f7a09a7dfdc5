// The catalogue most regular first, in families, and on a warp.
import {
  button,
  choose,
  dialog,
  download,
  enter,
  field,
  file,
  keep,
  link,
  region,
  swatches,
} from "./support/app.js";
import { TWILL, readWif, wif } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

const ROSEPATH = [4, 3, 4, 1, 2, 3, 2, 1];
const status = (page) => page.locator(".search-status");

async function openOnWarp(page, threading) {
  await page.goto("");
  const text = wif({ title: "Rosepath", threading, treadling: ROSEPATH });
  await choose(button(page, "Open"), file("rosepath.wif", text));
  await expect(region(page, "Facts")).toContainText("Rosepath");
  await button(page, "What else on this warp?").click();
  await link(page, "Every weave").click();
}

async function exported(page) {
  await button(page, "Export").click();
  return readWif((await download(button(page, "Download WIF"))).buffer);
}

test("a sampler of three weaves keeps the threading, and says what it needs", async ({ page }) => {
  await openOnWarp(page, ROSEPATH);
  await expect(status(page)).toContainText("4,060 weaves");
  await field(page, "Hold the tie-up").uncheck();
  await button(page, "Shuffle").click();
  await expect(status(page)).toContainText("Shuffled · At least");
  for (const place of [1, 2, 3]) await field(page, `For a sampler: Weave ${place}`).check();
  await field(page, "Treadles, at most").selectOption("2");
  await expect(region(page, "Sampler")).toContainText("more than the 2 of your loom");
  await button(page, "Make a sampler").click();
  const { THREADING, WEFT } = await exported(page);
  expect(Object.values(THREADING).map(Number)).toEqual(ROSEPATH);
  expect(WEFT.Threads).toBe("96");
});

test("a result opens on the whole width, selvedges and yarns included", async ({ page }) => {
  const threading = [1, 3, 2, 4, ...Array(20).fill(ROSEPATH).flat(), 2, 4, 1, 3];
  await openOnWarp(page, threading);
  await expect(status(page)).toContainText("4,060 weaves");
  await page.reload();
  await swatches(page).nth(5).getByRole("link").first().click();
  const saved = await exported(page);
  expect(Object.values(saved.THREADING).map(Number)).toEqual(threading);
  expect(Object.values(saved.TIEUP)).toEqual(["1,2", "2,3", "3,4", "1,4"]);
  expect(Object.values(saved["COLOR TABLE"])).toContain("20,90,80");
});

test("a mistyped threading gets its place, and an impossible one its reason", async ({ page }) => {
  await page.goto("#/catalogue?threading=123432&picks=3");
  await expect(status(page)).toContainText("152 weaves");
  await enter(field(page, "Threading"), "1 2 q");
  await expect(page.getByRole("alert")).toContainText("character 5");
  await enter(field(page, "Threading"), "2 2 2");
  await expect(page.getByRole("alert")).toContainText("at least two shafts");
  await enter(field(page, "Threading"), "12341432");
  await field(page, "Hold the treadling").check();
  await expect(status(page)).toContainText("5,767 weaves");
  await field(page, "Hold the tie-up").check();
  await enter(field(page, "Treadling"), "1 2 7");
  await expect(page.getByRole("alert")).toContainText("treadle 7, which is not tied");
});

test("a family stands as one swatch, which shows its members", async ({ page }) => {
  await page.goto("#/catalogue?size=4&regular=1");
  await field(page, "Mirror image").check();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("465 families of 4 × 4");
  await button(swatches(page).nth(2), "Family of 2").click();
  await expect(swatches(dialog(page))).toHaveText([/No. 1,228/, /twill/]);
  await page.goto("#/counts");
  await expect(region(page, "Families").locator("tbody tr").nth(5)).toContainText("81,672,148");
});

test("swatches can be made larger", async ({ page }) => {
  await page.goto("#/catalogue");
  const width = async () => (await swatches(page).first().boundingBox())?.width;
  const before = await width();
  await button(page, "Larger swatches").click();
  await expect.poll(width).toBeGreaterThan(before);
});

test("the collection narrows to what fits the warp", async ({ page }) => {
  for (const [name, cells] of Object.entries({ Tabby: "10/01", Twill: TWILL })) {
    await page.goto("about:blank");
    await page.goto(`#/draw?w=${cells}`);
    await keep(page, name);
  }
  await page.goto("#/catalogue?threading=12341432&picks=4");
  await expect(swatches(page)).toHaveCount(48);
  await link(page, "Collection").click();
  await expect(swatches(page)).toHaveCount(2);
  await field(page, "Fits my warp").check();
  await expect(swatches(page)).toHaveText([/Tabby/]);
});

test("another weave on the warp keeps the sizes of the project", async ({ page }) => {
  await page.goto("#/draw?threading=1,2,3,4&tie-up=12,23,34,14&treadling=1,2,3,4&v=2");
  await link(page, "Project").click();
  await enter(field(page, "Ends"), "300");
  await link(page, "Weave").click();
  await button(page, "What else on this warp?").click();
  await swatches(page).nth(1).getByRole("link").first().click();
  await link(page, "Project").click();
  await expect(field(page, "Ends")).toHaveValue("300");
});
