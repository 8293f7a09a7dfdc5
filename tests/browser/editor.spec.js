// The Draft view: typing, runs of threads, the clipboard, zooming and finding.
import {
  button,
  cellPoint,
  clickCell,
  dialog,
  dragCells,
  enter,
  expectCells,
  field,
  grid,
  paste,
} from "./support/app.js";
import { numbers, repeated, savedWif, towel, typed } from "./support/editor.js";
import { expect, test } from "./support/fixtures.js";
import { INPUT_METHODS } from "./support/input-methods.js";

const IN_THREADING = ["end", "shaft"];
const sheet = (page) => grid(page, "Draft");
const threading = (page) => typed(page, "Threading");
const readout = (page) => page.locator(".readout");
const cellSize = async (page) =>
  JSON.parse(await sheet(page).locator("canvas").getAttribute("data-geometry"))[0];

async function open(page, text, shown) {
  await page.goto("#/draw?view=draft");
  await expect(sheet(page)).toBeVisible();
  await paste(page, text);
  await expect(threading(page)).toHaveValue(shown);
}

const openTyped = (page, ends) =>
  open(page, `Threading: ${ends}\nTie-up: 12 23 34 14\nTreadling: 1234`, ends);
const openTowel = (page) => open(page, towel(), /^66 x/);

test("a typed threading is repeated to 528 ends, and gains four selvedge ends", async ({
  page,
}) => {
  await page.goto("#/draw?view=draft");
  await enter(threading(page), "1234123432");
  await enter(typed(page, "Tie-up"), "12 23 34 14");
  await enter(field(page, "Ends in all"), "528");
  await field(page, "New").fill("2");
  await button(page, "Insert before").click();
  await sheet(page).pressSequentially("34");
  await button(page, "Deselect").click();
  await button(page, "Insert after").click();
  await sheet(page).pressSequentially("12");

  const saved = await savedWif(page);
  const body = repeated([1, 2, 3, 4, 1, 2, 3, 4, 3, 2], 53).slice(0, 528);
  expect(numbers(saved.THREADING)).toEqual([3, 4, ...body, 1, 2]);
  expect(Object.values(saved.TIEUP)).toEqual(["1,2", "2,3", "3,4", "1,4"]);
});

test("a mistake gets its place, and digits go on past the last end", async ({ page }) => {
  await openTyped(page, "1 2 3 4");
  await enter(threading(page), "1 2 q 4");
  await expect(page.getByText("Character 5: “q”")).toBeVisible();
  expect(await threading(page).evaluate((input) => input.selectionStart)).toBe(4);
  await expect(field(page, "Ends")).toHaveValue("4");
  await sheet(page).pressSequentially("432123");
  await expect(threading(page)).toHaveValue("4 3 2 1 2 3");
});

test("a hyphen that may be meant as a run is remarked on, until the text changes", async ({
  page,
}) => {
  await page.goto("#/draw?view=draft");
  const remark = page.getByText("“1-4” was read as 1 and then 4.");
  await enter(field(page, "Threading"), "1-4");
  await expect(field(page, "Threading")).toHaveValue("1 4");
  await expect(remark).toBeVisible();
  await button(page, "Undo").click();
  await expect(remark).toBeHidden();
});

test("threads are cut by the keys and pasted in a tab with another layout", async ({
  page,
  context,
}) => {
  await openTyped(page, "1 2 3 4 3 2");
  await button(page, "Select").click();
  await sheet(page).focus();
  for (const key of ["ArrowUp", "ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight"]) {
    await page.keyboard.press(key);
  }
  await expect(page.getByText("3 ends selected")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+x");
  await expect(threading(page)).toHaveValue("1 3 2");

  const other = await context.newPage();
  await openTyped(other, "1 4");
  await button(other, "Loom").click();
  await field(other, "Layout").selectOption("American");
  await sheet(other).press("ControlOrMeta+v");
  await expect(threading(other)).toHaveValue("1 4 2 3 4");
  await button(other, "Paste before").click();
  await expect(threading(other)).toHaveValue("1 4 2 3 4 2 3 4");
});

test("a satin stripe is filled in beside plain weave, and copied", async ({ page }) => {
  await page.goto(`#/draw?w=${repeated(["1010101010", "0101010101"], 5).join("/")}`);
  await button(page, "Select").click();
  await dragCells(grid(page), [6, 1], [10, 10]);
  await button(page, "5-end satin").click();
  const rows = (await savedWif(page)).cells.split("/");
  const satin = rows.map((row) => row.slice(5));
  expect(rows.map((row) => row.slice(0, 5))).toEqual(repeated(["10101", "01010"], 5));
  expect(new Set(satin).size).toBe(5);

  await button(page, "Copy").click();
  await clickCell(grid(page), 1, 1);
  await button(page, "Paste").click();
  await button(page, "Cancel").click();
  await expectCells(page, satin.map((row) => row + row).join("/"));
});

test("the plan stays in sight while a wide draft is scrolled and zoomed", async ({ page }) => {
  await openTowel(page);
  const point = await cellPoint(sheet(page), 30, 4);
  await page.mouse.move(...point);
  await expect(readout(page)).toHaveText("End 30 on shaft 3 · pick 4 on treadle 1");
  const before = await cellSize(page);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(() => cellSize(page)).toBeGreaterThan(before);
  await page.mouse.move(point[0] + 1, point[1]);
  await expect(readout(page)).toContainText(/End (29|30|31) /);

  await enter(field(page, "Go to end"), "400");
  const geometry = sheet(page).locator("canvas");
  await expect(geometry).toHaveAttribute("data-geometry", /^\[\d+,\[-1, \d+, \d+\],\[-?\d+, \d+/);
  await button(page, "Fit to window").click();
  await expect.poll(() => sheet(page).evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

test("Fit my loom says when it is impossible, and offers fewer shafts", async ({ page }) => {
  await open(page, "Threading: 1..8 Tie-up: 1256 2367 3478 1458 Treadling: 1234", "1..8");
  await button(page, "Fit my loom…").click();
  await expect(dialog(page)).toContainText("It fits as it is");
  await enter(field(page, "Treadles on my loom"), "3");
  await expect(dialog(page)).toContainText("impossible");
  await button(page, "Rethread on 4 shafts").click();
  await expect(threading(page)).toHaveValue("2 x (1 2 3 4)");
});

test.describe("on a phone", () => {
  test.use(INPUT_METHODS.phone.device);

  test("two taps select a run, a swipe scrolls, and a pinch zooms", async ({ page, context }) => {
    await openTowel(page);
    await button(page, "Select").tap();
    for (const end of [3, 8]) {
      await page.touchscreen.tap(...(await cellPoint(sheet(page), end, 2, IN_THREADING)));
    }
    await expect(page.getByText("6 ends selected")).toBeVisible();

    const [x, y] = await cellPoint(sheet(page), 10, 4);
    const input = await context.newCDPSession(page);
    async function slide(fingers) {
      const touch = (type, touchPoints) =>
        input.send("Input.dispatchTouchEvent", { type, touchPoints });
      const at = (step) => fingers(step).map((x, id) => ({ x, y, id }));
      await touch("touchStart", at(0));
      for (let step = 1; step <= 6; step++) await touch("touchMove", at(step));
      await touch("touchEnd", []);
    }
    const before = await cellSize(page);
    await slide((step) => [x - 60 + 5 * step, x + 60 - 5 * step]);
    await expect.poll(() => cellSize(page)).toBeLessThan(before);
    const scrolled = () => sheet(page).evaluate((it) => it.scrollLeft);
    const start = await scrolled();
    await slide((step) => [x - 20 * step]);
    await expect.poll(scrolled).toBeGreaterThan(start);
    await expect(page.getByText("6 ends selected")).toBeVisible();
    await expect(threading(page)).toHaveValue(/^66 x/);
  });
});

test("an end that was left out is found, and put in when asked", async ({ page }) => {
  const slipped = "10 x (1 2 3 4) 1 2 4 10 x (1 2 3 4)";
  await page.goto("#/draw?view=draft");
  await enter(threading(page), slipped);
  await expect(page.getByText("1 end on shaft 3 is missing between ends 42 and 43.")).toBeVisible();
  await button(page, "Show the place").click();
  await expect(field(page, "Ends")).toHaveValue("83");
  await button(page, "Put it right").click();
  await expect(threading(page)).toHaveValue("21 x (1 2 3 4)");
  await expect(button(page, "Put it right")).toBeHidden();
});

test("Fit my loom remembers the treadles, but not a slip of the hand", async ({ page }) => {
  const treadles = field(page, "Treadles on my loom");
  await page.goto("#/draw?view=draft");
  await button(page, "Fit my loom…").click();
  await enter(treadles, "6");
  await enter(treadles, "0");
  await page.reload();
  await button(page, "Fit my loom…").click();
  await expect(treadles).toHaveValue("6");
});

test("in the Swedish layout a tie-up is read and typed as the shafts that sink", async ({
  page,
}) => {
  await open(page, "Threading: 1 2 3 4\nTie-up: 12 23 34 14\nTreadling: 1 2 3 4", "1 2 3 4");
  await button(page, "Loom").click();
  await field(page, "Layout").selectOption("Swedish");
  await expect(typed(page, "Tie-up")).toHaveValue("34 14 12 23");
  await enter(typed(page, "Tie-up"), "1 2 3 4");
  await expect(field(page, "Shed in saved files").locator(":checked")).toHaveText("Sinking");
  await expect(typed(page, "Tie-up")).toHaveValue("1 2 3 4");
  await page.screenshot({ path: test.info().outputPath("swedish.png") });
  expect((await savedWif(page)).cells).toBe("0111/1011/1101/1110");
});

test("a draft shorter than its colour order is repeated only when asked", async ({ page }) => {
  const plan = "Threading: 1 2 3 4\nTie-up: 12 23 34 14\nTreadling: 1 2 3 4";
  await open(page, `${plan}\nWarp: 4 dark, 4 light\nWeft: 4 dark, 4 light`, "1 2 3 4");
  await page.screenshot({ path: test.info().outputPath("houndstooth.png") });
  await button(page, "Repeat to 8 × 8").click();
  await expect(threading(page)).toHaveValue("2 x (1 2 3 4)");
  await expect(button(page, "Repeat to 8 × 8")).toHaveCount(0);
});
