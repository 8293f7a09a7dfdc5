import { button, chooseWith, downloadWith, field, file, region, swatches } from "../support/app.js";
import { readWif, wif } from "../support/drafts.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

const ROSEPATH = [4, 3, 4, 1, 2, 3, 2, 1];
const TIE_UP = ["1,2", "2,3", "3,4", "1,4", "1,3", "2,4"];

job(
  "a sampler of five other weaves on rosepath, without retying",
  async ({ page, user, saveScreenshot }) => {
    const text = wif({
      title: "Rosepath",
      threading: ROSEPATH,
      tieUp: TIE_UP,
      treadling: ROSEPATH,
    });
    await chooseWith(page, file("rosepath.wif", text), () => user.press(button(page, "Open")));
    await expect(region(page, "Facts")).toContainText("Rosepath");
    await user.press(button(page, "What else on this warp?"));
    await expect(field(page, "Hold the tie-up")).toBeChecked();
    await expect(swatches(page)).toHaveCount(48);
    await expect(swatches(page).first()).toBeInViewport({ ratio: 0.4 });
    await saveScreenshot();

    const others = swatches(page).filter({ hasNotText: "The weave that is open" });
    for (const place of [1, 2, 4, 5, 7]) await user.tick(others.nth(place).getByRole("checkbox"));
    await expect(region(page, "Sampler")).toContainText("5 weaves ticked");
    await saveScreenshot();

    await user.press(button(page, "Make a sampler"));
    await expect(region(page, "Facts")).toContainText("Sampler of 5 weaves");
    await saveScreenshot();

    await user.press(button(page, "Export"));
    const saved = await downloadWith(page, () => user.press(button(page, "Download WIF")));
    const { THREADING, TIEUP, cells } = readWif(saved.buffer);
    expect(Object.values(THREADING).map(Number)).toEqual(ROSEPATH);
    expect(Object.values(TIEUP)).toEqual(TIE_UP);
    const bands = cells.match(/([01]{8}\/?){32}/g).map((band) => band.replaceAll("/", ""));
    expect([bands.length, new Set(bands).size]).toEqual([5, 5]);
  },
);
