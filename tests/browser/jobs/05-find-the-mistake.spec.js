import { button, chooseWith, file, grid, region } from "../support/app.js";
import { towel } from "../support/editor.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

job(
  "find the wrong end of a wide draft, and its long float",
  async ({ page, user, saveScreenshot }) => {
    const flawed = file("towel.wif", towel({ 301: 4 }));
    await chooseWith(page, flawed, () => user.press(button(page, "Open")));
    await user.press(button(page, "Show end 301"));
    await expect(grid(page)).toBeInViewport();
    await saveScreenshot();

    await user.press(button(region(page, "Facts"), "Find the longest weft float"));
    const place = page.locator(".found");
    await expect(place).toContainText(/Pick 1 floats .* 4 ends .* from end 29\d to 30\d/);
    await expect(grid(page)).toBeInViewport();
    await saveScreenshot();
    await user.press(button(page, "Next place"));
    await expect(place).toContainText(/2 of \d+/);
    await saveScreenshot();
  },
);
