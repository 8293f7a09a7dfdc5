// Stepping through a weave, and keeping the place.
import { button, choose, enter, field, link } from "./support/app.js";
import { expect, test } from "./support/fixtures.js";
import { INPUT_METHODS } from "./support/input-methods.js";
import { honeysuckle, step, view } from "./support/projects.js";

async function openAtLoom(page) {
  await page.goto("");
  await choose(button(page, "Open"), honeysuckle());
  await expect(page).toHaveURL(/title=Honeysuckle/);
  await view(page, "At the loom").click();
}

const expectPick = (page, pick) =>
  expect(step(page).getByRole("heading")).toHaveText(new RegExp(`^Pick ${pick} of`));

test.describe("on a phone", () => {
  test.use(INPUT_METHODS.phone.device);

  test("pick 37 of the honeysuckle is found again after the tab is closed", async ({
    page,
    context,
  }) => {
    await openAtLoom(page);
    await button(page, "Weaving").tap();
    for (let pick = 1; pick < 37; pick++) await button(page, "Next").tap();
    await page.close();

    const later = await context.newPage();
    await later.goto("#/loom");
    await expectPick(later, 37);
    await expect(step(later)).toContainText(/Treadle\s*1 Raises 1 2.*teal/);
    await expect(button(later, "Next")).toBeInViewport({ ratio: 1 });
  });
});

test("pedals go on and back, offline, with the screen held on and no edit", async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { released: false, release: () => window.locks-- };
    };
  });
  await openAtLoom(page);
  await button(page, "Weaving").click();
  await context.setOffline(true);
  for (const key of ["Space", "ArrowRight", "ArrowDown", "PageDown", "ControlOrMeta+z"]) {
    await page.keyboard.press(key);
  }
  await expectPick(page, 5);
  for (const key of ["ArrowLeft", "ArrowUp", "PageUp"]) await page.keyboard.press(key);
  await expect(step(page)).toContainText("take out pick 2");
  await enter(field(page, "Go to pick"), "0");
  await expect(page.getByRole("alert")).toContainText("must be from 1");
  await enter(field(page, "Go to pick"), "100");
  await page.keyboard.press("Space");
  await expectPick(page, 101);
  await expect(page).toHaveURL(/title=Honeysuckle/);
  expect(await page.evaluate(() => window.locks)).toBe(1);
  await link(page, "Collection").click();
  await expect.poll(() => page.evaluate(() => window.locks)).toBe(0);
});

test("a change is reported, and the weave can be had as it was", async ({ page }) => {
  await openAtLoom(page);
  await button(page, "Next").click();
  await view(page, "Project").click();
  await enter(field(page, "Ends"), "208");
  await view(page, "At the loom").click();
  await expect(page.getByRole("alert")).toContainText("has changed since");
  await page.screenshot({ path: test.info().outputPath("changed.png") });
  await button(page, "Open it as it was").click();
  await expect(step(page)).toContainText("End 2 of 104");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a table loom is shown shafts, also on the next day, and the tie-up stays", async ({
  page,
}) => {
  const figure = step(page).locator(".cue-figure");
  await openAtLoom(page);
  const address = page.url().split("?")[1];
  await button(page, "Weaving").click();
  await expect(figure).toHaveText("3");
  await page.getByLabel(/^Table loom/).click();
  await expect(figure).toHaveText(/^3.4$/);
  await page.keyboard.press("Space");
  await expectPick(page, 2);
  await page.reload();
  await expect(figure).toHaveText(/^1.3$/);
  expect(page.url().split("?")[1]).toBe(address);
});
