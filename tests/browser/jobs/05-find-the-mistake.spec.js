import { button, chooseWith, file, grid, region } from "../support/app.js";
import { towel } from "../support/editor.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

job(
  "find the wrong end of a wide draft, and its long float",
  async ({ page, user, saveScreenshot }) => {
    const flawed = file("towel.wif", towel({ 302: 2 }));
    await chooseWith(page, flawed, () => user.press(button(page, "Open")));
    await user.press(button(page, "Show end 302"));
    await expect(grid(page)).toBeInViewport();
    await saveScreenshot();

    await user.press(button(region(page, "Facts"), "Find the longest weft float"));
    const place = page.locator(".found");
    await expect(place).toContainText(/floats over 5 ends on the face, from end 300 to 304/);
    await expect(grid(page)).toBeInViewport();
    await saveScreenshot();
    await user.press(button(page, "Next place"));
    await expect(place).toContainText(/2 of \d+/);
    await saveScreenshot();
  },
);
