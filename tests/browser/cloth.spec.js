// Draw's cloth: zoom, scale, and the fold with yarn and sett.
import axe from "axe-core";
import { button, enter, field, messages, region, settled } from "./support/app.js";
import { clothShares, scaleBar, viewer } from "./support/cloth.js";
import { expect, test } from "./support/fixtures.js";

const PLAIN = "#/draw?w=10/01";

test("the wheel, the keys and the buttons zoom, and the scale follows", async ({ page }, info) => {
  await page.goto("");
  await settled(page);
  await page.screenshot({ path: info.outputPath("first.png") });
  await expect(button(page, "True size")).toBeHidden();
  await expect(scaleBar(page)).toHaveText("5 mm");
  await viewer(page).hover();
  await page.mouse.wheel(0, 300);
  await expect(scaleBar(page)).toHaveText("1 cm");
  await viewer(page).press("0");
  await expect(scaleBar(page)).toHaveText("5 mm");

  await button(page, "True size").click();
  const barWidth = async () => (await scaleBar(page).locator(".bar").boundingBox()).width;
  await expect(scaleBar(page)).toContainText("2 cm");
  expect(await barWidth()).toBeCloseTo((2 * 96) / 2.54, 0);
  await field(page, "Match to a ruler").fill("67");
  await expect.poll(barWidth).toBeCloseTo((2 * 127) / 2.54, 0);
  await settled(page);
  await page.screenshot({ path: info.outputPath("true-size.png") });
});

test("yarn and sett are kept, linked and undone", async ({ page, browser }, info) => {
  await page.goto(PLAIN);
  await button(page, "Yarn and sett").click();
  const cloth = region(page, "Cloth");
  await field(cloth, "Warp: fibre").selectOption("Wool");
  await button(cloth, "Warp-faced").click();
  await expect.poll(async () => (await clothShares(page)).blue).toBeGreaterThan(0.9);
  await button(cloth, "Flat").click();
  await expect.poll(async () => (await clothShares(page)).blue).toBeLessThan(0.6);
  await button(cloth, "Face").click();

  await field(cloth, "Numbers").check();
  await enter(field(cloth, "Ends a centimetre"), "-4");
  await expect(messages(page)).toContainText("from 0.2 to 500 threads a centimetre");
  await expect(field(cloth, "Ends a centimetre")).toHaveValue("26.5");
  await page.emulateMedia({ colorScheme: "dark" });
  await settled(page);
  await page.screenshot({ path: info.outputPath("fold.png") });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run(".preview"));
  expect(violations).toEqual([]);

  const friend = await browser.newPage();
  await friend.goto(page.url());
  await button(friend, "Yarn and sett").click();
  await expect(button(friend, "Warp-faced")).toHaveAttribute("aria-pressed", "true");
  await expect(field(friend, "Warp: fibre")).toHaveValue("Wool");
  await friend.close();

  await button(region(page, "Grid"), "Undo").click();
  await expect(button(cloth, "Automatic")).toHaveAttribute("aria-pressed", "true");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a pinch zooms, and a tap shows the tools", async ({ page, context }) => {
    await page.goto(PLAIN);
    await viewer(page).tap();
    await expect(button(page, "True size")).toBeVisible();
    await expect(scaleBar(page)).toHaveText("1 cm");
    const box = await viewer(page).boundingBox();
    const screen = await context.newCDPSession(page);
    const touch = (type, offsets) => {
      const finger = (offset) => ({ x: box.x + box.width / 2 + offset, y: box.y + box.height / 2 });
      return screen.send("Input.dispatchTouchEvent", { type, touchPoints: offsets.map(finger) });
    };
    await touch("touchStart", [-25, 25]);
    for (const offset of [50, 75, 100]) await touch("touchMove", [-offset, offset]);
    await touch("touchEnd", []);
    await expect(scaleBar(page)).toHaveText("2 mm");

    await button(page, "Yarn and sett").tap();
    await field(page, "Numbers").tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
