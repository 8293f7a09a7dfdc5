import { button, chooseWith, field } from "../support/app.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";
import { figure, pageCount, stripedTowel, view, yarnRow } from "../support/projects.js";

job(
  "find how much 8/2 cotton of each colour four towels take, and print for the loom",
  async ({ page, user, saveScreenshot }, info) => {
    await chooseWith(page, stripedTowel(), () => user.press(button(page, "Open")));
    await expect(page).toHaveURL(/title=Rosepath/);
    await user.press(view(page, "Project"));
    await saveScreenshot();
    await user.press(button(page, "Imperial"));
    await user.type(field(page, "Finished length"), "28");
    await user.type(field(page, "Pieces"), "4");
    await user.type(field(page, "Warp yarn"), "8/2 cotton");
    await user.type(field(page, "Warp sett"), "24");
    await saveScreenshot();

    // Each end is 4 x 30 / 0.95 / 0.92 + 30 = 167.3 in, and a quarter of them are teal.
    await expect(figure(yarnRow(page, "teal"), "Together")).toContainText("614 yd · 2.9 oz");
    // 396 ends are 1,841 yd, and 4 x 758 picks of 22 / 0.92 in are 2,015 yd.
    const cream = figure(yarnRow(page, "cream"), "Together");
    await expect(cream).toContainText("3,856 yd · 18.4 oz");
    await user.press(cream);
    await saveScreenshot();

    expect(pageCount(await page.pdf({ path: info.outputPath("sheet.pdf") }))).toBe(1);
    await user.tick(field(page, "with the draft"));
    await expect(page.getByRole("article")).toContainText(/Rosepath towels.*Threading/s);
    await expect(page.getByRole("heading", { name: /^Heddles/ })).toHaveCount(1);
    await page.evaluate(() => (window.print = () => (window.isPrinted = true)));
    await user.press(button(page, "Print"));
    expect(await page.evaluate(() => window.isPrinted)).toBe(true);
    await saveScreenshot();
    expect(pageCount(await page.pdf({ path: info.outputPath("all.pdf") }))).toBe(2);
  },
);
