import { button, chooseWith, dialog, downloadWith, file, grid, region } from "../support/app.js";
import { TWILL, readWif } from "../support/drafts.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";
import { dtx, xlsx } from "../support/other-files.js";

const THREADING = [4, 3, 2, 1, 4, 3, 2, 1];
const FILES = [
  file("towel.dtx", dtx("Towel", THREADING, [1, 2, 3, 4])),
  file("runner.dtx", dtx("Runner", [1, 2, 3, 4, 3, 2], [1, 2, 3, 4])),
  file("sampler.xlsx", xlsx(TWILL)),
];

job(
  "find which Fiberworks files and sheets are the same, and send one with its threading",
  async ({ page, user, saveScreenshot }) => {
    await chooseWith(page, FILES, () => user.press(button(page, "Open")));
    const results = region(page, "In these files");
    await expect(results).toContainText("Read 3 drafts.");
    const same = results.getByRole("article").getByRole("listitem");
    await expect(same).toHaveText([/^sampler\.xlsx/, /^towel\.dtx/]);
    await expect(button(region(page, "Without a duplicate"), "Open runner.dtx")).toBeVisible();
    await expect(button(page, "Open towel.dtx")).toBeInViewport();
    await saveScreenshot();

    await user.press(button(page, "Open towel.dtx"));
    await expect(page.getByRole("heading", { name: "Towel" })).toBeVisible();
    await expect(grid(page)).toBeVisible();
    await saveScreenshot();

    await user.press(button(page, "Export"));
    await saveScreenshot();
    const sent = await downloadWith(page, () => user.press(button(dialog(page), "Download WIF")));
    expect(sent.name).toBe("Towel.wif");
    expect(Object.values(readWif(sent.buffer).THREADING).map(Number)).toEqual(THREADING);
    await saveScreenshot();
  },
);
