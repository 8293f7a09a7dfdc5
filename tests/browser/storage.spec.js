// Storage and history that fail as browsers' do, and then work again.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import {
  button,
  choose,
  clickCell,
  dialog,
  download,
  enter,
  expectCells,
  field,
  file,
  grid,
  keep,
  link,
  messages,
  region,
  settled,
  stored,
  swatches,
} from "./support/app.js";
import { expect, test } from "./support/fixtures.js";

const unsavedMark = (page) => page.getByRole("alert").filter({ hasText: "Not saved" });
const drawn = async (page) =>
  Object.values(await stored(page, "drawings")).map((text) => JSON.parse(text).data.weave.cells);

test("a connection that the browser closed is opened again", async ({ page }) => {
  await page.addInitScript(() => {
    const transaction = IDBDatabase.prototype.transaction;
    IDBDatabase.prototype.transaction = function (...rest) {
      window.connection = this;
      return transaction.apply(this, rest);
    };
  });
  await page.goto("#/draw?w=00/00");
  await settled(page);
  await page.evaluate(() => window.connection.close());
  await clickCell(grid(page), 1, 1);
  await expect.poll(() => drawn(page)).toEqual(["10/00"]);
  await expect(unsavedMark(page)).toHaveCount(0);
});

test("a failed write is marked, guarded and tried again", async ({ page }) => {
  await page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...rest) {
      if (window.isFull) throw new DOMException("full", "QuotaExceededError");
      return put.apply(this, rest);
    };
  });
  await page.goto("#/draw?w=00/00");
  await page.evaluate(() => (window.isFull = true));
  await clickCell(grid(page), 1, 1);
  await expect(unsavedMark(page)).toBeVisible();
  await page.screenshot({ path: "test-results/unsaved.png" });
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await page.evaluate(() => (window.isFull = false));
  await expect(unsavedMark(page)).toHaveCount(0);
  expect(await drawn(page)).toEqual(["10/00"]);
});

test("a backup is whole after another tab upgrades the database", async ({ page }) => {
  await page.goto("#/draw?w=10/01");
  await keep(page, "Mine");
  await page.evaluate(async () => {
    const request = indexedDB.open("weave-atlas", 2);
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  });
  await link(page, "Collection").click();
  const { buffer } = await download(button(page, "Back up"));
  expect(JSON.parse(buffer).data.weaves.map(({ weave }) => weave.title)).toEqual(["Mine"]);
});

test("a key that is held down leaves neither a stale address nor a lost edit", async ({ page }) => {
  await page.goto("#/draw?w=1000000/0111111");
  await grid(page).focus();
  for (let presses = 0; presses < 255; presses++) await page.keyboard.press("d");
  await page.reload();
  await expectCells(page, "0001000/1110111");
  await expect(page).toHaveURL(/w=0001000\/1110111$/);
});

/** A one-bit BMP of random squares, whose record is several megabytes long. */
function noise(side) {
  const head = Buffer.alloc(62);
  head.write("BM");
  const fields = { 10: 62, 14: 40, 18: side, 22: side, 26: 0x10001, 58: 0xffffff };
  Object.entries(fields).forEach(([offset, value]) => head.writeUInt32LE(value, +offset));
  return Buffer.concat([head, randomBytes((side * side) / 8)]);
}

for (const side of [3200, 6400]) {
  test(`an edit of ${side} ends survives a quick reload in its own tab`, async ({ page }) => {
    page.on("dialog", (question) => question.accept());
    await page.goto("");
    await choose(button(page, "Open"), file("Large.bmp", noise(side)));
    await expect(field(page, "Ends")).toHaveValue(`${side}`);
    const other = await page.context().newPage();
    await other.goto("#/draw?w=00/00");
    await clickCell(grid(other), 1, 1);

    await enter(field(page, "Ends"), `${side + 1}`);
    await page.reload();
    await expect(field(page, "Ends")).toHaveValue(`${side + 1}`);
  });
}

test("a kept weave is saved or copied, and deleted ones wait in the bin", async ({ page }) => {
  await page.goto("#/draw?w=10/01");
  await keep(page, "First");
  for (const [name, choice] of [
    ["Changed", "Save"],
    ["Copy", "Save a copy"],
  ]) {
    await button(page, "Keep").click();
    await field(dialog(page), "Name").fill(name);
    await button(dialog(page), choice).click();
    await expect(messages(page)).toContainText(`Kept “${name}”`);
  }
  await link(page, "Collection").click();
  await expect(swatches(page)).toHaveText([/Copy/, /Changed/]);
  await button(page, "Delete Copy").click();
  await button(page, "Delete Changed").click();
  await link(page, "Bin").click();
  await expect(swatches(page)).toHaveCount(2);
  await page.screenshot({ path: "test-results/bin.png" });
  await button(swatches(page).filter({ hasText: "Copy" }), "Put back").click();
  await expect(swatches(page)).toHaveCount(1);
  await button(page, "Empty the bin…").click();
  await button(page, "Delete for good").click();
  await expect(swatches(page)).toHaveCount(0);
  await link(page, "Kept (1)").click();
  await expect(swatches(page)).toHaveText([/Copy/]);
});

test("what the first release stored opens whole and stays as it was", async ({ page }) => {
  const sample = (name) => readFileSync(`tests/data/stored/version-1/${name}.json`, "utf8");
  const { id } = JSON.parse(sample("card")).data;
  await page.goto("#/counts");
  await settled(page);
  await stored(page, "weaves", { [id]: sample("record") });
  await stored(page, "cards", { [id]: sample("card") });
  await page.evaluate((autosave) => {
    const colours = "warp=2x003366,ffffcc,3x003366&weft=ffffcc";
    sessionStorage.setItem("weave-atlas.bench.w", autosave);
    history.replaceState(null, "", `#/draw?w=001110/100100/110001/011011&${colours}`);
  }, sample("autosave"));
  await page.reload();
  await expect(region(page, "Facts")).toContainText("Already in your collection as Façonné");
  await expect(page).toHaveURL(/threading=1,2,3,4,3,2&.*shed=sinking/);
  expect(await stored(page, "weaves")).toEqual({ [id]: sample("record") });
});

test("a copy that is given no other name is called a copy", async ({ page }) => {
  await page.goto("#/draw?w=10/01");
  await keep(page, "Scarf");
  await button(page, "Keep").click();
  await button(dialog(page), "Save a copy").click();
  await expect(messages(page)).toContainText("Kept “Scarf (copy)”");
  await link(page, "Collection").click();
  await expect(swatches(page)).toHaveCount(2);
});
