// Smaller jobs than those in jobs/, each done with one input method.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  button,
  chooseWith,
  dialog,
  downloadWith,
  field,
  file,
  grid,
  link,
  shownCells,
  region,
  swatches,
} from "./support/app.js";
import {
  SHIFTED_TWILL,
  TWILL,
  readBmp,
  readWif,
  twill,
  warpCrossings,
  wif,
} from "./support/drafts.js";
import { expect } from "./support/fixtures.js";
import { job } from "./support/jobs.js";

job(
  "find towels for four shafts, colour them, print the draft and save a WIF",
  async ({ page, user, saveScreenshot }) => {
    await user.press(link(page, "Catalogue"));
    await user.press(link(page, "4 shafts, short floats, symmetric"));
    await expect(swatches(page).first()).toContainText(/[234] shafts.*float [123]/);
    await saveScreenshot();
    await user.press(swatches(page).nth(1).getByRole("link").first());
    await user.press(button(page, "Colour presets…"));
    await saveScreenshot();
    await user.press(page.getByRole("button", { name: /^Towel stripes/ }));
    await saveScreenshot();
    await user.press(button(page, "Export"));
    await saveScreenshot();
    const saved = readWif(
      (await downloadWith(page, () => user.press(button(page, "Download WIF")))).buffer,
    );
    expect(+saved.WEAVING.Shafts).toBeLessThanOrEqual(4);
    expect(+saved.WEAVING.Treadles).toBeLessThanOrEqual(6);
    expect(new Set(Object.values(saved["WARP COLORS"])).size).toBe(3);
    await user.press(button(page, "Export"));
    await user.press(link(page, "Print the draft…"));
    await expect(page.getByRole("article")).toContainText(
      /Heddles per shaft.*Colour order.*ends 1–/s,
    );
    await saveScreenshot();
    await page.evaluate(() => (window.print = () => (window.wasPrinted = true)));
    await user.press(button(page, "Print"));
    expect(await page.evaluate(() => window.wasPrinted)).toBe(true);
  },
  ["phone"],
);

job(
  "copy a weave from a book, learn its name and hold it against a friend's WIF",
  async ({ page, user, saveScreenshot }) => {
    await user.type(field(page, "Ends"), "4");
    await user.type(field(page, "Picks"), "4");
    await user.press(button(page, "Clear"));
    await user.mark(grid(page), warpCrossings("1100/0101/0011/1010"));
    await expect(region(page, "Facts")).toContainText(/Broken twill.*Holds together as one cloth/i);
    await saveScreenshot();
    await user.press(button(page, "Compare with…"));
    const sent = wif({
      title: "From a friend",
      threading: [2, 4, 3, 1, 2, 4, 3, 1],
      treadling: [2, 3, 4, 1],
    });
    await chooseWith(page, file("friend.wif", sent), () =>
      user.press(button(region(page, "Weave B"), "Open…")),
    );
    await expect(region(page, "Weave B")).toContainText("From a friend");
    await expect(region(page, "Verdict")).toContainText("The same weave");
    await saveScreenshot();
  },
  ["keyboard"],
);

job(
  "find which drafts in a folder are the same",
  async ({ page, user, saveScreenshot }, info) => {
    const folder = info.outputPath("drafts");
    mkdirSync(join(folder, "2019"), { recursive: true });
    const drafts = {
      "2019/scarf.txt": SHIFTED_TWILL,
      "blanket.csv": twill(24, 24).join("\n"),
      "tabby.txt": "10/01",
      "twill.txt": TWILL,
      "bill.pdf": "%PDF",
    };
    Object.entries(drafts).forEach(([path, text]) => writeFileSync(join(folder, path), text));
    await user.press(link(page, "Collection"));
    await saveScreenshot();
    await chooseWith(page, folder, () => user.press(button(page, "Choose a folder…")));
    await expect(page.getByRole("article").locator("strong")).toHaveText([
      /scarf/,
      /blanket/,
      /twill/,
    ]);
    await saveScreenshot();
  },
  ["mouse"],
);

job(
  "put an 8-end satin across a Jacquard loom of 1,320 ends",
  async ({ page, user, saveScreenshot }) => {
    await user.press(button(page, "Start from…"));
    await saveScreenshot();
    await user.press(button(page, "8-end satin"));
    await user.press(button(page, "Export"));
    await user.type(field(dialog(page), "Ends"), "1320");
    await expect(dialog(page)).toContainText("165 whole repeats across");
    await saveScreenshot();
    const { bits, rows } = readBmp(
      (await downloadWith(page, () => user.press(button(page, "BMP")))).buffer,
    );
    const repeat = (await shownCells(page)).split("/");
    expect(bits).toBe(1);
    expect(rows).toEqual(repeat.map((row) => row.repeat(165)));
    expect(rows[0].match(/0/g)).toHaveLength(165);
  },
  ["tablet"],
);

job(
  "send a weave to a colleague who has never seen the app",
  async ({ page, user, saveScreenshot }) => {
    const send = async (label) => {
      await user.press(button(page, "Copy link"));
      await expect(dialog(page)).toContainText("useless to anyone else");
      await saveScreenshot();
      return (await downloadWith(page, () => user.press(button(page, label)))).buffer;
    };
    expect((await send("Download a picture")).toString("latin1", 1, 4)).toBe("PNG");
    expect(readWif(await send("Download a WIF")).cells).toBe(await shownCells(page));
  },
  ["phone"],
);
