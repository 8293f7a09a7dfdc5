import { button, chooseWith, field, link, region } from "../support/app.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";
import { honeysuckle, step, stripedTowel, view } from "../support/projects.js";

job(
  "keep my place while I thread and weave, over several days",
  async ({ page, context, user, saveScreenshot }) => {
    const nextDay = async () => {
      await page.close();
      page = await context.newPage();
      await page.goto("");
    };
    const open = async (draft, title) => {
      await chooseWith(page, draft, () => user.press(button(page, "Open")));
      await expect(page).toHaveURL(new RegExp(`title=${title}`));
    };

    await open(honeysuckle(), "Honeysuckle");
    await user.press(view(page, "At the loom"));
    await saveScreenshot(page);
    await user.type(field(page, "Ends a step"), "4");
    await user.press(button(page, "Next"));
    await saveScreenshot(page);

    await nextDay();
    await user.press(view(page, "At the loom"));
    await expect(step(page)).toContainText("Ends 5–8 of 104");
    await user.press(button(page, "Sleying"));
    await saveScreenshot(page);
    await user.press(button(page, "Weaving"));
    await user.type(field(page, "Go to pick"), "37");
    await user.press(button(page, "Next"));
    await user.press(button(page, "Back"));
    await expect(step(page)).toContainText("take out pick 37");
    await saveScreenshot(page);
    await user.press(button(page, "Next"));
    await open(stripedTowel(), "Rosepath");

    await nextDay();
    await user.press(link(page, "Collection"));
    await expect(region(page, "On the loom")).toContainText(/Honeysuckle.*Weaving: pick 38/);
    await saveScreenshot(page);
    await user.press(button(page, "Carry on"));
    await expect(step(page)).toContainText("Pick 38 of");
    await expect(page.getByText("Honeysuckle", { exact: true })).toBeInViewport();
    await saveScreenshot(page);
  },
);
