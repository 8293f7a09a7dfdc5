import { button, dialog, enter, field, paste, region, settled, swatches } from "./support/app.js";
import { expect, test } from "./support/fixtures.js";

const nameField = (page) => field(page, "Name, code or number");

test("a name is suggested as it is typed, and a slip gets its place", async ({ page }, info) => {
  await page.goto("");
  await button(page, "Start from…").click();
  await enter(nameField(page), "8-end satin step 4");
  await expect(dialog(page)).toContainText(/Character 18: .*try 8-end satin step 3/);
  await nameField(page).fill("8 satin");
  await expect(page.getByRole("listbox").getByRole("option")).toHaveCount(3);
  await settled(page);
  await page.screenshot({ path: info.outputPath("suggestions.png") });
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(region(page, "Facts")).toContainText(/8-end satin.*step 3.*30-07 01-01-03/);
});

test("a classic draft opens on its own threading", async ({ page }, info) => {
  await page.goto("");
  await button(page, "Start from…").click();
  await button(page, "Overshot").scrollIntoViewIfNeeded();
  await settled(page);
  await page.screenshot({ path: info.outputPath("classics.png") });
  await button(page, "Overshot").click();
  await expect(region(page, "Facts")).toContainText(/Overshot.*20 × 40/);
  await expect(page).toHaveURL(/threading=/);
});

test("a pasted Z twill is Z in a layout that mirrors", async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem("weave-atlas.preferences", '{"layout":"american"}'),
  );
  await page.goto("");
  await settled(page);
  await paste(page, "3/2 twill Z");
  await expect(region(page, "Facts")).toContainText(/3\/2 twill \(Z\).*20-03 02-01-01/);
});

test("the catalogue turns to a name, a code or a number", async ({ page }) => {
  await page.goto("#/catalogue?size=4x4");
  await nameField(page).fill("5-end sat");
  await page.getByRole("option", { name: "5-end satin", exact: true }).click();
  await expect(swatches(page).first()).toContainText("5-end satin");
  await enter(nameField(page), "20-02 01-01-01");
  await expect(swatches(page).first()).toContainText("2/1 twill (Z)");
  await enter(nameField(page), "4x4 no. 1,234");
  await expect(swatches(page).first()).toContainText("1,234");
});
