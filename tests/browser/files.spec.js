import {
  button,
  choose,
  clickCell,
  dialog,
  download,
  dragCells,
  enter,
  expectCells,
  field,
  file,
  grid,
  link,
  messages,
  region,
} from "./support/app.js";
import {
  MIRRORED_TWILL,
  TWILL,
  readBmp,
  readWif,
  twill,
  wif,
  withSelvedges,
} from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

const open = (page, name, text) => choose(button(page, "Open"), file(name, text));

async function exported(page, label) {
  await button(page, "Export").click();
  return download(button(dialog(page), label));
}

test.beforeEach(({ page }) => page.goto(`#/draw?w=${TWILL}`));

test("a WIF is opened, edited in each part and downloaded", async ({ page }) => {
  const more = "[NOTES]\n1=Wash hot\n[PRIVATE Loomy data]\nkey=value\n";
  await open(
    page,
    "a.wif",
    wif({ title: "Towel", threading: [2, 3, 4, 1], treadling: [1, 2, 3, 4], more }),
  );
  await expectCells(page, "1001/1100/0110/0011");
  await page.getByRole("link", { name: "Draft", exact: true }).click();
  await clickCell(grid(page, "Draft"), 1, 4, ["end", "shaft"]);
  await expectCells(page, "0001/0100/1110/1011");
  await clickCell(grid(page, "Draft"), 1, 3, ["treadle", "shaft"]);
  await clickCell(grid(page, "Draft"), 2, 4, ["treadle", "pick"]);
  await expectCells(page, "0101/0100/1110/0100");

  const { name, buffer } = await exported(page, "Download WIF");
  expect(name).toBe("Towel.wif");
  expect(readWif(buffer)).toMatchObject({
    cells: "0101/0100/1110/0100",
    THREADING: { 1: "4", 2: "3", 3: "4", 4: "1" },
    TEXT: { Title: "Towel" },
    NOTES: { 1: "Wash hot" },
    "COLOR TABLE": { 1: "20,90,80" },
    "PRIVATE Loomy data": { key: "value" },
  });

  await clickCell(grid(page, "Draft"), 1, 1);
  await button(page, "Make it a grid").click();
  await button(page, "Loom").click();
  await field(page, "Weave with").selectOption("Liftplan");
  await field(page, "Shed").selectOption("Sinking");
  const edited = readWif((await exported(page, "Download WIF")).buffer);
  expect(edited).toMatchObject({
    cells: "1101/0100/1110/0100",
    WEAVING: { "Rising Shed": "false" },
  });
  expect(edited.TIEUP).toBeUndefined();
});

test("a name typed in Export goes into the file, with no need of Enter", async ({ page }) => {
  await page.goto("#/draw");
  await button(page, "Export").click();
  await field(dialog(page), "Name").fill("Blue towel");
  const saved = await download(button(dialog(page), "Download WIF"));
  expect(saved.name).toBe("Blue-towel.wif");
  expect(readWif(saved.buffer).TEXT.Title).toBe("Blue towel");
});

test("bitmaps are tiled exactly and open again", async ({ page }) => {
  for (const [format, ends] of Object.entries({ BMP: 37, TIFF: 9, PNG: 10 })) {
    await button(page, "Export").click();
    await enter(field(dialog(page), "Ends"), `${ends}`);
    await enter(field(dialog(page), "Picks"), "6");
    const { name, buffer } = await download(button(dialog(page), format));
    if (format === "BMP") expect(readBmp(buffer)).toEqual({ bits: 1, rows: twill(ends, 6) });
    await open(page, name, buffer);
    await expectCells(page, twill(ends, 6).join("/"));
    await button(page, "Undo").click();
    await expectCells(page, TWILL);
  }
  expect((await exported(page, "Grid as text")).buffer.toString()).toBe("0011\n0110\n1100\n1001\n");
});

test("what cannot be read is refused with its cause, and the drawing stays", async ({ page }) => {
  const refused = [
    ["cloth.png", (await exported(page, "Cloth as PNG")).buffer, "photograph"],
    ["a.dtx", "@@StartDTX", "cut short"],
    ["a.wif", "[WIF]\n[THREADING]\n1=one\n[LIFTPLAN]\n1=1\n", "line 3"],
    ["b.wif", "[WIF]\n[WARP]\nThreads=20001\n[THREADING]\n1=1\n[LIFTPLAN]\n1=1\n", "20,000"],
  ];
  for (const [name, content, cause] of refused) {
    await open(page, name, content);
    await expect(messages(page)).toContainText(cause);
    await expectCells(page, TWILL);
  }
});

test("a wide draft opens whole and reduces to its repeat, its body or a selection", async ({
  page,
}) => {
  await open(page, "wide.txt", twill(1200, 800).join("\n"));
  await expect(region(page, "Facts")).toContainText("1200 × 800");
  // Scrolling paints other threads on a canvas that is no larger than the view.
  const canvas = grid(page).locator("canvas[data-geometry]");
  const picture = () => canvas.evaluate((canvas) => canvas.toDataURL());
  const unscrolled = await picture();
  await grid(page).evaluate((sheet) => sheet.scrollTo(3000, 2000));
  await expect.poll(picture).not.toBe(unscrolled);
  expect(await canvas.evaluate((canvas) => canvas.width)).toBeLessThan(600);
  await button(page, "Copy link").click();
  await expect(dialog(page)).toContainText("Too large for a link");
  await page.keyboard.press("Escape");
  await button(page, "Reduce to the repeat").click();
  await expectCells(page, TWILL);

  await open(page, "edged.txt", withSelvedges(30, 22).join("\n"));
  await button(page, "Use the repeat of the body").click();
  await expect(region(page, "Facts")).toContainText(/2\/2 twill.*4 × 4/);
  await button(page, "Undo").click();
  await button(page, "Select").click();
  await dragCells(grid(page), [5, 1], [8, 4]);
  await button(page, "Use this area").click();
  await expectCells(page, TWILL);
});

test("a title stays text in the page, in SVG and in WIF", async ({ page }) => {
  const title = '<img src=x onerror="alert(1)"> & [TIEUP]';
  await open(page, "a.wif", wif({ title, threading: [1, 2, 3, 4], treadling: [1, 2, 3, 4] }));
  await expect(page.getByRole("heading", { name: title })).toBeVisible();
  expect(readWif((await exported(page, "Download WIF")).buffer)).toMatchObject({
    cells: MIRRORED_TWILL,
    TEXT: { Title: title },
  });
  const svg = (await exported(page, "Draft as SVG")).buffer.toString();
  const read = (svg) =>
    new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("title").textContent;
  expect(await page.evaluate(read, svg)).toBe(title);
});

test("a full-width draft prints as one repeat when asked, and Back returns to the draft", async ({
  page,
}) => {
  await open(page, "wide.txt", twill(200, 120).join("\n"));
  await expect(region(page, "Facts")).toContainText("200 × 120");
  await page.getByRole("link", { name: "Draft", exact: true }).click();
  await link(page, "Print…").click();
  await field(page, "One repeat only").check();
  await expect(page.getByRole("article")).toContainText(/4 ends by 4 picks.*part 1 of 1.*repeated/);
  await page.goBack();
  await page.reload();
  await expect(grid(page, "Draft")).toBeVisible();
});
