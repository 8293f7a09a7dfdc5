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
  messages,
  addressParameter,
  shownCells,
  paste,
  region,
} from "./support/app.js";
import { SHIFTED_TWILL, TWILL } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

/** A canvas gets its style when it is first painted. */
const picture = (within) =>
  within.locator("canvas[style]").evaluate((canvas) => canvas.toDataURL());
const cloth = (page) => picture(region(page, "Cloth"));

test("a click changes the grid, the cloth, the facts and the address", async ({ page }) => {
  await page.goto(`#/draw?w=${SHIFTED_TWILL}`);
  await expect(region(page, "Facts")).toContainText(
    /2\/2 twill.*catalogue no. 1,228.*Holds together/,
  );
  const before = await cloth(page);
  await clickCell(grid(page), 2, 1);
  await expectCells(page, "1101/0011/0110/1100");
  await expect(region(page, "Facts")).toContainText("Your weave");
  await expect.poll(() => cloth(page)).not.toBe(before);
  await expect.poll(() => addressParameter(page, "w")).toBe("1101/0011/0110/1100");
});

test("a drag is one step of undo, and loose threads are named", async ({ page }) => {
  await page.goto(`#/draw?w=${TWILL}`);
  await dragCells(grid(page), [1, 1], [1, 4]);
  await expectCells(page, "1011/1110/1100/1001");
  await expect(region(page, "Facts")).toContainText("End 1 never interlaces");
  await page.keyboard.press("ControlOrMeta+z");
  await expectCells(page, TWILL);
  await button(page, "Redo").click();
  await expectCells(page, "1011/1110/1100/1001");
});

test("keys that outrun the page all count, and are saved at once", async ({ page }) => {
  await page.goto("#/draw?w=000/000");
  const typed = await grid(page).evaluate((sheet) => {
    for (const key of [" ", "ArrowRight", "ArrowDown", " ", "ArrowRight", " "]) {
      sheet.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }
    return JSON.parse(localStorage["weave-atlas.open.w"]).data.weave.cells;
  });
  expect(typed).toBe("100/011");
  await expectCells(page, "100/011");
});

test("the buttons shift, mirror, turn, invert, resize and clear", async ({ page }) => {
  await page.goto("#/draw?w=110/001");
  const steps = {
    "Shift right": "011/100",
    "Shift down": "100/011",
    Mirror: "001/110",
    Invert: "110/001",
    Turn: "10/10/01",
  };
  for (const [name, cells] of Object.entries(steps)) {
    await button(page, name).click();
    await expectCells(page, cells);
  }
  await enter(field(page, "Picks"), "2");
  await expectCells(page, "10/10");
  await button(page, "Clear").click();
  await expectCells(page, "00/00");
});

test("layers, long floats and the back are shown", async ({ page }) => {
  await page.goto("#/draw?w=0001/0010/0111/1011");
  await expect(region(page, "Facts")).toContainText(/Comes apart into 2 layers.*Layer 1: ends/);
  const unmarked = await picture(grid(page));
  const face = await cloth(page);
  await field(page, "Mark floats over").selectOption("2");
  await expect.poll(() => picture(grid(page))).not.toBe(unmarked);
  await button(page, "Back").click();
  await expect.poll(() => cloth(page)).not.toBe(face);
});

test("the standard form and each shift can be taken", async ({ page }) => {
  await page.goto(`#/draw?w=${SHIFTED_TWILL}`);
  await button(page, "Use this form").click();
  await expectCells(page, TWILL);
  await button(page, "All shifts (4)").click();
  await button(dialog(page), "1 end, 0 picks").click();
  await expectCells(page, SHIFTED_TWILL);
});

test("pasted cells are read, and bad input leaves the drawing", async ({ page }) => {
  await page.goto(`#/draw?w=${TWILL}`);
  await grid(page).waitFor();
  await paste(page, "Little rib\r\nX\tX\t\r\n\t\tX\r\n");
  await expectCells(page, "110/001");
  await expect(region(page, "Grid")).toContainText("taken as a title");
  const faults = [
    [() => paste(page, "10\n011"), "line 2: this row has 3 cells"],
    [() => enter(field(page, "Ends"), "0"), "at least"],
    [() => page.goto("#/draw?w=10/0q"), "row 2, character 2"],
  ];
  for (const [fault, cause] of faults) {
    await fault();
    await expect(messages(page)).toContainText(cause);
    await expectCells(page, "110/001");
  }
});

test("colours are typed, painted and moved with the weave", async ({ page }) => {
  await page.goto(`#/draw?w=${TWILL}`);
  const order = field(page, "Warp colour order");
  await enter(order, "3 dark, 3 light");
  await button(page, "Shift right").click();
  await expect(order).toHaveValue("1 light, 3 dark, 2 light");
  await page
    .locator(".strip")
    .first()
    .click({ position: { x: 5, y: 5 } });
  await expect(order).toHaveValue(/^1 \w+, 3 dark, 2 light$/);
  await expect(order).not.toHaveValue(/^1 light/);
  await button(page, "Colour presets…").click();
  await page.getByRole("button", { name: /^Log cabin/ }).click();
  await expect(region(page, "Facts")).toContainText("Plain weave");
  const alternating = "1 dark, 1 light, 1 dark, 1 light, 1 dark, 1 light, 1 dark";
  const logCabin = `${alternating}, 2 light, ${alternating}`;
  await expect(order).toHaveValue(logCabin);
  await expect(field(page, "Weft colour order")).toHaveValue(logCabin);
});

test("a layout changes the picture and the twill's direction, never the cells", async ({
  page,
}) => {
  await page.goto(`#/draw?w=${TWILL}`);
  const heading = region(page, "Facts").getByRole("heading", { level: 2 });
  await expect(heading).toContainText("Z");
  await field(page, "Layout").selectOption({ index: 1 });
  await expect(heading).toContainText("S");
  await expectCells(page, TWILL, { endsFromRight: true });
  // End 1 is now at the right, so the cell to its left is end 2.
  await clickCell(grid(page), 0, 1);
  await expectCells(page, "0111/0110/1100/1001", { endsFromRight: true });
});

test("variations open in Draw", async ({ page }) => {
  await page.goto(`#/draw?w=${TWILL}`);
  await page.getByRole("link", { name: "Variations" }).click();
  await region(page, "One crossing changed").getByRole("link").first().click();
  const cells = await shownCells(page);
  expect(cells).toHaveLength(TWILL.length);
  const changed = [...cells].filter((cell, index) => cell !== TWILL[index]);
  expect(changed).toHaveLength(1);
});

test.describe("with fingers", () => {
  test.use({ hasTouch: true });

  test("a tap draws, and a drag or a pinch draws nothing", async ({ page, context }) => {
    await page.goto("#/draw?w=000/000");
    const first = await cellPoint(grid(page), 1, 1);
    const second = await cellPoint(grid(page), 3, 1);
    const screen = await context.newCDPSession(page);
    const touch = (type, ...points) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    await touch("touchStart", first);
    await touch("touchMove", second);
    await touch("touchEnd");
    await touch("touchStart", first);
    await touch("touchStart", first, second);
    await touch("touchEnd");
    await page.touchscreen.tap(...(await cellPoint(grid(page), 2, 1)));
    await expectCells(page, "010/000");
  });
});
