import {
  button,
  choose,
  dialog,
  download,
  drop,
  enter,
  expectCells,
  field,
  file,
  keep,
  link,
  messages,
  region,
  stored,
  swatches,
} from "./support/app.js";
import { MIRRORED_TWILL, SHIFTED_TWILL, TWILL, twill, withSelvedges } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

const names = (page) => swatches(page).locator("strong");

async function keepAll(page, weaves) {
  for (const [name, cells] of Object.entries(weaves)) {
    await page.goto(`#/draw?w=${cells}`);
    await expectCells(page, cells);
    await keep(page, name);
    await expect(messages(page)).toContainText(name);
  }
  await link(page, "Collection").click();
}

test("kept weaves are searched, sorted, renamed, deleted and brought back", async ({ page }) => {
  await keepAll(page, { Tabby: "10/01", Denim: TWILL });
  await page.reload();
  await expect(names(page)).toHaveText(["Denim", "Tabby"]);
  await field(page, "Sort by").selectOption("Fewest shafts");
  await expect(names(page)).toHaveText(["Tabby", "Denim"]);
  await field(page, "Longest float").selectOption("1");
  await expect(names(page)).toHaveText(["Tabby"]);
  await field(page, "Longest float").selectOption("Any");
  await field(page, "Search by name").fill("den");
  await expect(names(page)).toHaveText(["Denim"]);
  await button(page, "Rename Denim").click();
  await enter(field(dialog(page), "Name"), "Dense serge");
  await button(page, "Delete Dense serge").click();
  await expect(page.getByRole("main")).toContainText("Nothing matches");
  await button(messages(page), "Undo").click();
  await page.getByRole("button", { name: /^Dense serge/ }).click();
  await expectCells(page, TWILL);
});

test("Draw and the catalogue know a kept weave in any shift or tiling", async ({ page }) => {
  await keepAll(page, { Denim: SHIFTED_TWILL });
  await page.goto(`#/draw?w=${twill(8, 12, 2).join("/")}`);
  await expect(region(page, "Facts")).toContainText("Already in your collection as Denim");
  await page.goto("#/catalogue?size=4&from=1228");
  await expect(swatches(page).first()).toContainText("Already in your collection as Denim");
});

test("shifted and tiled copies are grouped, and unreadable files stop nothing", async ({
  page,
}) => {
  await page.goto("#/draw");
  await drop(page.locator(".shell"), {
    "a.txt": TWILL,
    "b shifted.txt": SHIFTED_TWILL,
    "broken.wif": "[WIF]\n[THREADING]\n1=1\n",
    "c tiled.csv": twill(16, 8, 2).join("\r\n"),
    "d mirrored.txt": MIRRORED_TWILL,
    "e edged.txt": withSelvedges(30, 24).join("\n"),
    "plain.txt": "10/01",
  });
  const groups = region(page, "In these files").getByRole("article");
  await expect(groups.first().locator("strong")).toHaveText([
    "a.txt",
    "b shifted.txt",
    "c tiled.csv",
  ]);
  await expect(groups.first()).toContainText("the first when moved 2 ends to the right");
  await expect(groups.last()).toContainText(/Likely duplicates.*e edged.txt/);
  await expect(region(page, "In these files")).toContainText(/broken.wif: .*no treadling/);
  await field(page, "Mirror image").check();
  await expect(groups.first()).toContainText("d mirrored.txt");
  expect(await stored(page, "weaves")).toEqual({});
  await button(page, "Keep them all").click();
  await expect(region(page, "In your collection")).toContainText("The same weave (4)");
});

test("a long search for duplicates can be stopped", async ({ page }) => {
  await page.goto("#/collection");
  const large = twill(1000, 1000).join("\n");
  await page.locator(".shell").evaluate((shell, text) => {
    const dataTransfer = new DataTransfer();
    const content = new Blob([text]);
    for (let index = 0; index < 3000; index++)
      dataTransfer.items.add(new File([content], `${index}.txt`));
    shell.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, large);
  await button(page, "Stop").click();
  await expect(region(page, "In these files")).toContainText(/Stopped with [\d,]+ files unread/);
});

test("a backup restores once, and a damaged one changes nothing", async ({
  page,
  browser,
  site,
}) => {
  await keepAll(page, { Tabby: "10/01", Denim: TWILL });
  const { name, buffer } = await download(button(page, "Back up"));
  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${site}#/collection`);
  const restore = (content) => choose(button(elsewhere, "Restore…"), file(name, content));
  await restore(buffer.toString().replace("10/01", "11/01"));
  await expect(messages(elsewhere)).toContainText(/Nothing was changed.*damaged/);
  expect(await stored(elsewhere, "weaves")).toEqual({});
  await restore(buffer);
  await expect(names(elsewhere)).toHaveText(["Denim", "Tabby"]);
  await restore(buffer);
  await expect(messages(elsewhere)).toContainText("2 weaves were there already");
  const restored = await stored(elsewhere, "weaves");
  expect(Object.keys(restored)).toHaveLength(2);
  expect(restored).toEqual(await stored(page, "weaves"));
  await elsewhere.close();
});

test("damaged and newer records are reported and left untouched", async ({ page }) => {
  await keepAll(page, { Denim: TWILL });
  const before = await stored(page, "weaves", {
    cut: '{"version":1,"da',
    later: '{"version":99,"data":[]}',
  });
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("2 stored weaves cannot be read");
  await page.getByRole("button", { name: /^Denim/ }).click();
  await expectCells(page, TWILL);
  expect(await stored(page, "weaves")).toEqual(before);
});

test("two tabs keep weaves under one name without overwriting each other", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([page.goto(`#/draw?w=${TWILL}`), other.goto("#/draw?w=10/01")]);
  await Promise.all([page, other].map((tab) => keep(tab, "Mine")));
  for (const tab of [page, other]) {
    await link(tab, "Collection").click();
    await expect(names(tab)).toHaveText(["Mine", "Mine"]);
  }
});

test("restoring mends a damaged record, and each of two deletions can be undone", async ({
  page,
}) => {
  await keepAll(page, { Tabby: "10/01", Denim: TWILL });
  const { name, buffer } = await download(button(page, "Back up"));
  const intact = await stored(page, "weaves");
  expect(Object.keys(intact)).toHaveLength(2);
  await stored(page, "weaves", { [Object.keys(intact)[0]]: "{bad" });
  await page.reload();
  await expect(page.getByRole("main")).toContainText("cannot be read");
  await choose(button(page, "Restore…"), file(name, buffer));
  await expect(messages(page)).toContainText("Added 1 weave");

  for (const name of ["Tabby", "Denim"]) await button(page, `Delete ${name}`).click();
  await expect(messages(page)).toContainText("Deleted “Denim”");
  await button(messages(page), "Undo").click();
  await expect(swatches(page)).toHaveText([/Denim/]);
  await page.goto("#/collection?view=bin");
  await button(page, "Put back").click();
  await expect.poll(() => stored(page, "weaves")).toEqual(intact);
});

test("a search for duplicates says what it guessed, file by file", async ({ page }) => {
  await page.goto("#/collection");
  await drop(page.locator(".shell"), { "clean.txt": "110011/110011", "one-line.txt": "110 011" });
  await page.getByText("Something was guessed or left out in 1 file").click();
  await expect(page.getByText("one-line.txt: This was read as a single pick")).toBeVisible();

  await button(page, "Open one-line.txt").click();
  await expect(region(page, "Grid")).toContainText("This was read as a single pick");
});
