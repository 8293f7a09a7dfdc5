// A weaver's job, done once with each input method. Each step leaves a screenshot.
import { settled } from "./app.js";
import { test as base } from "./fixtures.js";
import { INPUT_METHODS } from "./input-methods.js";

const test = base.extend({
  saveScreenshot: async ({ page }, use, info) => {
    let step = 0;
    await use(async (shown = page) => {
      await settled(shown);
      await shown.screenshot({ path: info.outputPath(`step-${++step}.png`), scale: "css" });
    });
  },
});

/**
 * Adds a test for each input method, which begins at the first screen of a first visit.
 * `steps` is given `{ page, context, user, saveScreenshot }`, and then the test's info.
 */
export function job(title, steps, methods = Object.keys(INPUT_METHODS)) {
  for (const method of methods) {
    const { device, user } = INPUT_METHODS[method];
    test.describe(method, () => {
      test.use(device);
      test(title, async ({ page, context, saveScreenshot }, info) => {
        await page.goto("");
        await settled(page);
        await steps({ page, context, user, saveScreenshot }, info);
      });
    });
  }
}
