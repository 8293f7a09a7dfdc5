import { button, field } from "../support/app.js";
import { draftLink, numbers, repeated, savedWif, typed } from "../support/editor.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

job(
  "put a book's draft on 528 ends, in stripes, and save a WIF",
  async ({ page, user, saveScreenshot }) => {
    await user.press(draftLink(page));
    await saveScreenshot();
    await user.type(typed(page, "Threading"), "1-2-3-4-3-2");
    await user.type(typed(page, "Tie-up"), "12 23 34 14");
    await user.type(typed(page, "Treadling"), "tromp as writ");
    await expect(typed(page, "Treadling")).toHaveValue("1 2 3 4 3 2");
    await saveScreenshot();
    await user.type(field(page, "Ends"), "528");
    await expect(typed(page, "Threading")).toHaveValue("88 x (1 2 3 4 3 2)");
    await user.press(button(page, "Yarn"));
    await user.type(field(page, "Warp colour order"), "18 dark, 6 red");
    await saveScreenshot();

    const saved = await savedWif(page, user.press);
    expect(numbers(saved.THREADING)).toEqual(repeated([1, 2, 3, 4, 3, 2], 88));
    expect(Object.values(saved.TIEUP)).toEqual(["1,2", "2,3", "3,4", "1,4"]);
    expect(numbers(saved.TREADLING)).toEqual([1, 2, 3, 4, 3, 2]);
    const colour = (end) => saved["WARP COLORS"][end] ?? saved.WARP.Color;
    expect([18, 19, 24, 25, 528].map((end) => colour(end) === colour(1))).toEqual([
      true,
      false,
      false,
      true,
      false,
    ]);
  },
);
