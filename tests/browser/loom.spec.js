// A loom's threading, tie-up and number of ends survive whatever is not meant to change them.
import {
  button,
  cellPoint,
  choose,
  clickCell,
  dialog,
  download,
  enter,
  expectCells,
  field,
  file,
  grid,
  link,
  messages,
  region,
  settled,
  swatches,
} from "./support/app.js";
import { readWif, twill, wif } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";
import { INPUT_METHODS } from "./support/input-methods.js";

const ROSEPATH = [2, 3, 4, 1, 4, 3, 2, 1];
const TIE_UP = ["1,2", "2,3", "3,4", "1,4", "1,3", "2,4"];
const repeated = (list, times) => Array(times).fill(list).flat();

async function open(page, threading = ROSEPATH) {
  const text = wif({ title: "Rosepath", threading, tieUp: TIE_UP, treadling: [1, 2, 3, 4] });
  await page.goto("");
  await choose(button(page, "Open"), file("rosepath.wif", text));
  await expect(region(page, "Facts")).toContainText("Rosepath");
}

async function exported(page) {
  await button(page, "Export").click();
  return readWif((await download(button(page, "Download WIF"))).buffer);
}

async function expectLoom(page, threading = ROSEPATH) {
  const written = await exported(page);
  expect(Object.values(written.THREADING)).toEqual(threading.map(String));
  expect(Object.values(written.TIEUP)).toEqual(TIE_UP);
}

test("more ends, the liftplan and a link leave the loom as it is", async ({ page, browser }) => {
  await open(page);
  await enter(field(page, "Ends"), "16");
  await button(page, "Export").click();
  await field(dialog(page), "with").selectOption("Liftplan");
  await field(dialog(page), "with").selectOption("Tie-up and treadling");
  await page.keyboard.press("Escape");
  await expectLoom(page, repeated(ROSEPATH, 2));

  const friend = await browser.newPage();
  await friend.goto(page.url());
  await expectLoom(friend, repeated(ROSEPATH, 2));
  await friend.close();
});

test("Back after a reload finds the threading", async ({ page }) => {
  await open(page);
  await link(page, "Catalogue").click();
  await swatches(page).first().getByRole("link").first().click();
  await settled(page);
  await page.reload();
  await settled(page);
  await page.goBack();
  await expect(swatches(page).first()).toBeVisible();
  await page.goBack();
  await expect(region(page, "Facts")).toContainText("Rosepath");
  await expectLoom(page);
});

test("another treadling opens on the same threading", async ({ page }) => {
  await open(page);
  await button(page, "What else on this warp?").click();
  await swatches(page).first().getByRole("link").first().click();
  await expectLoom(page);
});

test("drawing in the drawdown and removing shafts ask first", async ({ page }) => {
  await open(page);
  await clickCell(grid(page), 1, 1);
  await expect(dialog(page)).toContainText("give up the threading");
  await button(page, "Leave it as it is").click();
  await page.goto("#/draw?view=draft");
  await button(page, "Loom").click();
  await enter(field(page, "Shafts"), "");
  await expect(messages(page)).toContainText("from 1 to 5,000");
  await enter(field(page, "Shafts"), "3");
  await expect(dialog(page)).toContainText("unthreads 2 ends");
  await page.keyboard.press("Escape");
  await expect(field(page, "Shafts")).toHaveValue("4");
  await expectLoom(page);
});

test("stripes that do not divide the warp keep its number of ends", async ({ page }) => {
  await open(page, repeated(ROSEPATH, 66));
  await enter(field(page, "Warp colour order"), "30 dark, 10 light");
  expect((await exported(page)).WARP.Threads).toBe("528");
  await page.goto("#/print");
  await expect(page.locator(".paper")).toContainText("Heddles per shaft, for 528 ends");
  await field(page, "Size").selectOption({ index: 1 });
  await expect(page.locator(".paper")).toContainText("for 2,640 ends");
});

test.describe("on a phone", () => {
  test.use(INPUT_METHODS.phone.device);

  test("a swipe scrolls and only a tap draws", async ({ page, context }) => {
    const cells = twill(8, 8);
    await page.goto(`#/draw?w=${cells.join("/")}`);
    const [x, y] = await cellPoint(grid(page), 1, 8);
    const input = await context.newCDPSession(page);
    const touch = (type, touchPoints) =>
      input.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [{ x, y }]);
    for (let up = 20; up <= 160; up += 20) await touch("touchMove", [{ x, y: y - up }]);
    await touch("touchEnd", []);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expectCells(page, cells.join("/"));

    await page.reload();
    await page.touchscreen.tap(...(await cellPoint(grid(page), 1, 8)));
    await expectCells(page, [...cells.slice(0, 7), `0${cells[7].slice(1)}`].join("/"));
  });
});
