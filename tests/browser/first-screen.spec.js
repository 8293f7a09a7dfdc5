import { settled } from "./support/app.js";
import { expect, test } from "./support/fixtures.js";

/** The links, buttons and fields in sight on the first release's first screen, at 1440 x 940. */
const CONTROLS_OF_FIRST_RELEASE = 52;

function controlsInSight() {
  const isInSight = (control) =>
    control.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    control.getBoundingClientRect().top < innerHeight;
  const controls = document.querySelectorAll("a, button, input, select, summary, textarea");
  return [...controls].filter(isInSight).length;
}

test("the first screen has no more controls than the first release's", async ({ page }, info) => {
  await page.setViewportSize({ width: 1440, height: 940 });
  await page.goto("");
  await expect(page.getByText(/catalogue no\. \d/)).toBeVisible();
  await settled(page);
  await page.screenshot({ path: info.outputPath("draw.png") });
  const controls = await page.evaluate(controlsInSight);
  info.annotations.push({ type: "controls", description: String(controls) });
  expect(controls).toBeGreaterThan(30);
  expect(controls).toBeLessThanOrEqual(CONTROLS_OF_FIRST_RELEASE);
});
