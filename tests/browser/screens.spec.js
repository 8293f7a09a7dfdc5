// Every screen and dialog, wide and narrow, light and dark. Each leaves a screenshot.
import axe from "axe-core";
import { button, drop, enter, field, keep, settled } from "./support/app.js";
import { SHIFTED_TWILL, TWILL } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

const press = (name) => (page) => button(page, name).click();
const FILES = { "a.txt": TWILL, "b.txt": SHIFTED_TWILL, "c.txt": "10/0", "d.txt": "110 011" };

/** Each has an address, what to do there, and something that appears only when it is ready. */
const VIEWS = {
  "empty collection": ["#/collection", null, ".empty"],
  draw: ["#/draw", null, ".figures"],
  kept: ["#/draw", (page) => keep(page, "Goose eye towels"), ".facts .callout"],
  draft: ["#/draw?view=draft", null, ".sheet"],
  "broken link": ["#/draw?w=10/0", null, ".notice.problem"],
  layers: ["#/draw?w=0001/0010/0111/1011", null, ".dot"],
  sett: ["#/draw", press("Yarn and sett"), ".holes:not(:empty)"],
  fit: ["#/draw?view=draft", press("Fit my loom…"), "dialog .good"],
  starters: ["#/draw", press("Start from…"), ".tile"],
  export: ["#/draw", press("Export"), "dialog"],
  share: ["#/draw", press("Copy link"), "dialog"],
  help: ["#/draw", press("Help and shortcuts"), "kbd"],
  variations: ["#/variations", null, ".swatch"],
  print: ["#/print", null, "figure"],
  project: ["#/project", (page) => enter(field(page, "Pieces"), "0"), ".checked-field .bad"],
  "project with its draft": [
    "#/project",
    (page) => field(page, "with the draft").check(),
    "article",
  ],
  threading: ["#/loom", null, ".step:has-text('End 1')"],
  sleying: ["#/loom", press("Sleying"), ".step:has-text('Dent 1')"],
  weaving: ["#/loom", press("Weaving"), ".step:has-text('Pick 1')"],
  compare: ["#/compare", null, ".verdict.same"],
  catalogue: ["#/catalogue?size=8&from=200000000000000000", null, ".swatch"],
  families: ["#/catalogue?size=6&regular=1&mirror=1", null, ".swatch"],
  "on a warp": ["#/catalogue?threading=12341432&tie-up=12,23,34,14&picks=6", null, ".swatch"],
  "no matches": ["#/catalogue?size=3&max-float=1", null, ".empty"],
  "out of range": ["#/catalogue?size=3&from=15", null, ".problem"],
  collection: ["#/collection", null, ".swatch-actions"],
  duplicates: ["#/collection", (page) => drop(page.locator(".shell"), FILES), ".group"],
  earlier: ["#/collection?view=earlier", null, ".empty, .swatch"],
  counts: ["#/counts?size=64", null, ".long-figures dd"],
};

async function axeViolations(page) {
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const [width, colorSchemes] of [
  [1440, ["light", "dark"]],
  [360, ["dark", "light"]],
  [800, ["light"]],
]) {
  test(`at ${width} px: no axe violation and no sideways scrolling`, async ({ page }, info) => {
    test.slow();
    await page.setViewportSize({ width, height: 900 });
    for (const [view, [address, act, sign]] of Object.entries(VIEWS)) {
      await page.goto("about:blank");
      await page.goto(address);
      await act?.(page);
      await page.locator(sign).first().waitFor();
      await settled(page);
      await page.evaluate(axe.source);
      for (const colorScheme of colorSchemes) {
        const name = `${view}, ${colorScheme}`;
        await page.emulateMedia({ colorScheme });
        await page.screenshot({ path: info.outputPath(`${name}.png`), fullPage: width < 1440 });
        expect.soft(await axeViolations(page), name).toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
          .toBeLessThanOrEqual(width);
      }
    }
  });
}
