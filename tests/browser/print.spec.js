// Printouts, as the PDFs that the browser makes of them.
import { enter, field, link, paste, region } from "./support/app.js";
import { towel } from "./support/editor.js";
import { expect, test } from "./support/fixtures.js";

const OVERSHOT = `Overshot
Threading: 3 x (234121232343412321434323212143) 2
Tie-up: 123 234 134 124 13 24
Treadling: 8 x (234111222333412214333222111432), use tabby`;

async function open(page, text, title) {
  await page.goto("");
  await expect(region(page, "Facts")).toBeVisible();
  await paste(page, text);
  await expect(region(page, "Facts")).toContainText(title);
}

async function pageCount(page, info) {
  await expect(page.getByRole("article")).toBeVisible();
  const pdf = await page.pdf({ preferCSSPageSize: true, path: info.outputPath("draft.pdf") });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

test("an overshot of 480 picks takes at most 3 pages, unless every square is asked for", async ({
  page,
}, info) => {
  await open(page, OVERSHOT, "Overshot");
  await page.goto("#/print");
  await expect(region(page, "Treadling")).toContainText("×8");
  for (const paper of ["A4", "Letter"]) {
    await field(page, "Paper").selectOption(paper);
    expect(await pageCount(page, info)).toBeLessThanOrEqual(3);
  }
  await field(page, "Every square").check();
  await expect(page.getByRole("article")).toContainText("part 1 of");
  const parts = await page.getByRole("figure").count();
  expect([parts, parts + 1]).toContain(await pageCount(page, info));
});

test("a plaid towel takes at most 2 pages, with the parts that are chosen", async ({
  page,
}, info) => {
  await open(page, towel(), "Towel");
  await enter(field(page, "Warp colour order"), "18 dark, 4 red, 2 light");
  await enter(field(page, "Weft colour order"), "18 dark, 4 red, 2 light");
  await link(page, "Draft").click();
  await link(page, "Print…").click();
  await expect(page.getByRole("article")).toContainText("22 × (18 A, 4 B, 2 C)");
  await expect(page.locator(".heddles li")).toHaveText(Array(4).fill(/132$/));
  expect(await pageCount(page, info)).toBeLessThanOrEqual(2);
  await page.getByRole("checkbox", { name: "Tie-up" }).uncheck();
  await page.getByRole("checkbox", { name: "Cloth" }).check();
  await expect(page.getByRole("img", { name: "The face of the cloth" })).toBeVisible();
  await expect(region(page, "Threading")).toContainText("×66");
  await expect(region(page, "Tie-up")).toBeHidden();
});
