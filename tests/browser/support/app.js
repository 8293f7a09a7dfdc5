// The parts of the app, by the names that a user sees.
import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { readSquares } from "./pixels.js";

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const link = (within, name) => within.getByRole("link", { name, exact: true });
export const field = (within, name) => within.getByLabel(name, { exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const grid = (page, name = "Weave grid") =>
  page.getByRole("application", { name, exact: true });
export const dialog = (page) => page.getByRole("dialog");
export const messages = (page) => page.getByRole("complementary", { name: "Messages" });
export const swatches = (page) => page.locator(".swatch");

/** One parameter of the address. To know what the app shows, ask `shownCells`. */
export const addressParameter = (page, key) =>
  page.evaluate((key) => new URLSearchParams(location.hash.split("?")[1]).get(key), key);

/**
 * The weave that a grid shows, read from its pixels, at the size that the fields above it give.
 * `side` is "A" or "B" in Compare. `endsFromRight` is for layouts that put end 1 at the right.
 */
export async function shownCells(page, { side, endsFromRight } = {}) {
  const inDraw = region(page, "Grid").or(region(page, "Threading, tie-up and treadling"));
  const panel = side ? region(page, `Weave ${side}`) : inDraw;
  const canvas = panel.getByRole("application").locator("canvas[data-geometry]");
  const ends = Number(await field(panel, "Ends").inputValue());
  const picks = Number(await field(panel, "Picks").inputValue());
  return canvas.evaluate(readSquares, { ends, picks, endsFromRight });
}

/** Waits until a grid shows these cells. The options are those of `shownCells`. */
export const expectCells = (page, cells, options) =>
  expect.poll(() => shownCells(page, options)).toBe(cells);

/**
 * The middle of a cell, counted from 1 as written.
 * `across` is "end" or "treadle", and `down` is "pick" or "shaft".
 */
export async function cellPoint(grid, column, row, [across, down] = ["end", "pick"]) {
  const canvas = grid.locator("canvas[data-geometry]");
  await canvas.scrollIntoViewIfNeeded();
  const geometry = await canvas.getAttribute("data-geometry");
  const [cell, [end, treadle], [pick, shaft]] = JSON.parse(geometry);
  const box = await canvas.boundingBox();
  const scale = await canvas.evaluate(() => devicePixelRatio);
  const x = { end, treadle }[across] + (column - 0.5) * cell;
  const y = down === "pick" ? pick + (row - 0.5) * cell : shaft + (1.5 - row) * cell;
  return [box.x + x / scale, box.y + y / scale];
}

export async function clickCell(grid, ...place) {
  await grid.page().mouse.click(...(await cellPoint(grid, ...place)));
}

export async function dragCells(grid, from, to) {
  const { mouse } = grid.page();
  await mouse.move(...(await cellPoint(grid, ...from)));
  await mouse.down();
  await mouse.move(...(await cellPoint(grid, ...to)), { steps: 2 });
  await mouse.up();
}

export async function enter(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

export const file = (name, text) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(text),
});

export async function chooseWith(page, files, press) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press()]);
  await chooser.setFiles(files);
}

export const choose = (opener, files) => chooseWith(opener.page(), files, () => opener.click());

export async function downloadWith(page, press) {
  const [download] = await Promise.all([page.waitForEvent("download"), press()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}

export const download = (starter) => downloadWith(starter.page(), () => starter.click());

export const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

/** `files` maps names to texts. */
export const drop = (target, files) =>
  target.evaluate((target, files) => {
    const dataTransfer = new DataTransfer();
    Object.entries(files).forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

export async function keep(page, name) {
  await button(page, "Keep").click();
  await enter(field(dialog(page), "Name"), name);
  await expect(page.getByText(/^Kept “|^Not saved/).first()).toBeVisible();
}

/** Waits until the app is running and nothing in it is busy. */
export const settled = (page) =>
  expect(page.locator(".shell:not(:has([aria-busy=true]))")).toBeVisible();

/** Adds any texts given to one store of the app's database, and returns all that it holds. */
export const stored = (page, name, additions = {}) =>
  page.evaluate(
    async ([name, additions]) => {
      const answer = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await answer(indexedDB.open("weave-atlas"));
      const store = database.transaction(name, "readwrite").objectStore(name);
      Object.entries(additions).forEach(([key, text]) => store.put(text, key));
      const [keys, texts] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
      await new Promise((resolve) => (store.transaction.oncomplete = resolve));
      database.close();
      return Object.fromEntries(keys.map((key, index) => [key, texts[index]]));
    },
    [name, additions],
  );
