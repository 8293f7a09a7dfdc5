import { button, field, grid, region } from "../support/app.js";
import { warpCrossings } from "../support/drafts.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

job(
  "draw a weave, see its cloth, and learn whether another is the same",
  async ({ page, user, saveScreenshot }) => {
    await expect(grid(page)).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".cloth")).toBeInViewport({ ratio: 0.4 });
    await saveScreenshot();
    await user.type(field(page, "Ends"), "4");
    await user.type(field(page, "Picks"), "4");
    await user.press(button(page, "Clear"));
    await user.mark(grid(page), warpCrossings("1100/0101/0011/1010"));
    await expect(region(page, "Facts")).toContainText(/Broken twill.*Holds together/);
    await saveScreenshot();

    await user.press(button(page, "Compare with…"));
    await expect(region(page, "Verdict")).toContainText(/Different weaves.*differ in \d crossings/);
    await expect(region(page, "Weave B")).toBeInViewport();
    await saveScreenshot();
    await user.press(button(region(page, "Weave B"), "Start from…"));
    await saveScreenshot();
    await user.press(button(page, "Broken twill"));
    await expect(region(page, "Verdict")).toContainText("The same weave");
    await expect(region(page, "Verdict")).toBeInViewport();
    await saveScreenshot();
  },
);
