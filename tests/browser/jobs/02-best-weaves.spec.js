import { button, field, link, swatches } from "../support/app.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

job(
  "the best weaves of 6 x 6, then something for all 8 shafts with floats up to 3",
  async ({ page, user, saveScreenshot }) => {
    const heading = page.getByRole("heading", { level: 1 });
    await user.press(link(page, "Catalogue"));
    await expect(swatches(page).first()).toContainText("Plain weave");
    await saveScreenshot();

    await user.select(field(page, "Ends"), "6");
    await user.select(field(page, "Picks"), "6");
    await expect(heading).toHaveText("1,304,451,482 weaves of 6 × 6");
    await expect(swatches(page).nth(1)).toContainText("twill");
    await saveScreenshot();

    const isFolded = await button(page, "Filters").isVisible();
    if (isFolded) await user.press(button(page, "Filters"));
    await user.select(field(page, "Shafts, at least"), "8");
    await user.select(field(page, "Longest float"), "3");
    await saveScreenshot();
    if (isFolded) await user.press(button(page, "Show the weaves"));
    await expect(button(page, "Look at 8 × 8")).toBeInViewport();
    await user.press(button(page, "Look at 8 × 8"));
    await expect(heading).toHaveText("About 254 quadrillion weaves of 8 × 8");
    await expect(swatches(page).filter({ hasText: /8 shafts.*float [123]/ })).toHaveCount(48);
    await saveScreenshot();

    await user.press(swatches(page).first().getByRole("link").first());
    await expect(page.getByRole("region", { name: "Facts" })).toContainText("8 × 8");
    await saveScreenshot();
  },
);
