import { button, chooseWith, dialog, field, file } from "../support/app.js";
import { readWif, wif } from "../support/drafts.js";
import { savedWif, typed } from "../support/editor.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

const BLOCKS = [3, 4, 5, 6, 7, 8];
const SUMMER_AND_WINTER = wif({
  title: "Summer and winter",
  threading: BLOCKS.flatMap((block) => [1, block, 2, block]),
  tieUp: [
    "1,2",
    BLOCKS.join(),
    ...BLOCKS.flatMap((block, index) => [1, 2].map((tie) => [tie, block, BLOCKS[(index + 1) % 6]])),
  ],
  treadling: BLOCKS.flatMap((_, index) => [1, 3 + 2 * index, 2, 4 + 2 * index]),
});

job("put a draft of 14 treadles on a loom with 10", async ({ page, user, saveScreenshot }) => {
  const draft = file("summer-and-winter.wif", SUMMER_AND_WINTER);
  await chooseWith(page, draft, () => user.press(button(page, "Open")));
  await user.press(button(page, "Fit my loom…"));
  await expect(field(page, "Treadles on my loom")).toHaveValue("10");
  await expect(dialog(page)).toContainText(/Found: a skeleton tie-up.*countermarch/s);
  await expect(dialog(page)).toContainText("Treadling: 1+2 ");
  await saveScreenshot();
  await user.tick(field(page, "Use my spare treadles, so that more picks take one foot"));
  await saveScreenshot();
  await user.press(button(page, "Use this tie-up"));
  await expect(typed(page, "Treadling")).toHaveValue(/^10 /);
  await expect(typed(page, "Treadling")).toBeInViewport();
  await saveScreenshot();

  const saved = await savedWif(page, user.press);
  expect(+saved.WEAVING.Treadles).toBeLessThanOrEqual(10);
  const sizes = "[WARP]\nThreads=24\n[WEFT]\nThreads=24\n";
  const original = readWif((SUMMER_AND_WINTER + sizes).replaceAll("\n", "\r\n"));
  expect(saved.cells).toBe(original.cells);
  expect(saved.THREADING).toEqual(original.THREADING);
});
