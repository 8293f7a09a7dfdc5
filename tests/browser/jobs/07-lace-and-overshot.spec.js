// Will my huck open up at this sett? How does the overshot look with a thicker pattern weft?
import { button, chooseWith, field, file, region } from "../support/app.js";
import { clothShares } from "../support/cloth.js";
import { expect } from "../support/fixtures.js";
import { job } from "../support/jobs.js";

const HUCK = `Threading: 2 3 2 3 2 1 4 1 4 1
Liftplan: 13 23 13 23 13 24 14 24 14 24
Warp: ecru
Weft: ecru`;

const OVERSHOT = `Threading: 1 2 1 2 3 2 3 4 3 4 1 4 1 4 3 4 3 2 3 2 1 2
Tie-up: 34 14 12 23
Treadling: 1 1 1 2 2 2 3 3 4 4 4 4 3 3 2 2 2 1 use tabby
Warp: ecru
Weft: ecru indigo`;

job("judge a huck's sett and an overshot's weft", async ({ page, user, saveScreenshot }) => {
  const cloth = region(page, "Cloth");
  const share = (name) => async () => (await clothShares(page))[name];
  const open = async (name, text, ends) => {
    await chooseWith(page, file(name, text), () => user.press(button(page, "Open")));
    await expect(field(region(page, "Grid"), "Ends")).toHaveValue(ends);
  };

  await open("huck.txt", HUCK, "10");
  await user.press(button(cloth, "Yarn and sett"));
  await expect(button(cloth, "Open sett")).toBeInViewport();
  await saveScreenshot();
  await expect(cloth).toContainText("the cloth stays closed");
  const holes = await share("dark")();
  await user.tick(field(cloth, "Numbers"));
  await user.type(field(cloth, "Ends a centimetre"), "7");
  await user.type(field(cloth, "Picks a centimetre"), "7");
  await expect(cloth).toContainText("7 ends and 7 picks a centimetre");
  await expect(cloth).toContainText(/holes of about \d\.\d\smm open/);
  await expect.poll(share("dark")).toBeGreaterThan(holes + 0.01);
  await saveScreenshot();

  await user.tick(field(cloth, "Numbers"));
  await open("overshot.txt", OVERSHOT, "22");
  await saveScreenshot();
  const pattern = await share("blue")();
  await user.select(field(cloth, "Weft 2, indigo: thickness"), "Thick");
  await expect.poll(share("blue")).toBeGreaterThan(pattern + 0.03);
  await saveScreenshot();
});
