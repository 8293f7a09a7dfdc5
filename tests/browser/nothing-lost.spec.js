import {
  button,
  choose,
  clickCell,
  download,
  expectCells,
  file,
  grid,
  keep,
  link,
  region,
  swatches,
} from "./support/app.js";
import { TWILL, twill } from "./support/drafts.js";
import { expect, test } from "./support/fixtures.js";

const EDITED = "1011/0110/1100/1001";

async function draw(page) {
  await page.goto(`#/draw?w=${TWILL}`);
  await clickCell(grid(page), 1, 1);
  await expectCells(page, EDITED);
}

test("Draw and Compare survive a reload and a closed tab", async ({ page, context }) => {
  await draw(page);
  await page.goto("#/compare?a=10/01&b=10/01");
  await clickCell(grid(page, "Weave B grid"), 2, 1);
  await page.reload();
  await expectCells(page, "11/01", { side: "B" });
  await page.close();
  const later = await context.newPage();
  await later.goto("");
  await expectCells(later, EDITED);
  await link(later, "Compare").click();
  await expectCells(later, "11/01", { side: "B" });
});

test("a draft too large for a link survives a reload", async ({ page }) => {
  await page.goto("");
  await choose(button(page, "Open"), file("Blanket.txt", twill(800, 800).join("\n")));
  await expect(region(page, "Facts")).toContainText("2/2 twill");
  await clickCell(grid(page), 1, 1);
  await page.reload();
  await expect(region(page, "Facts")).toContainText(/Blanket.*Smallest repeat800 × 800/);
});

test("a drawing displaced by a link or a file can be had back, even in a later visit", async ({
  page,
  context,
}) => {
  await draw(page);
  await choose(button(page, "Open"), file("a.txt", "10/01"));
  await button(page, "Bring it back").click();
  await expectCells(page, EDITED);
  await page.close();
  const later = await context.newPage();
  await later.goto("#/draw?w=110/011/101");
  await expectCells(later, "110/011/101");
  await link(later, "Collection").click();
  await later.reload();
  await link(later, "Earlier drawings").click();
  await swatches(later)
    .getByRole("button", { name: /^Drawing/ })
    .click();
  await expectCells(later, EDITED);
});

const FAILURES = {
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
  denied: () => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    ["indexedDB", "localStorage", "sessionStorage"].forEach((name) =>
      Object.defineProperty(window, name, { get }),
    );
  },
};

for (const [state, fail] of Object.entries(FAILURES)) {
  test(`with storage ${state}, the app says so, goes on and offers a download`, async ({
    page,
  }) => {
    await page.addInitScript(fail);
    await draw(page);
    await expect(page.getByRole("alert")).toContainText("download your work");
    await keep(page, "Rescued");
    await expect(region(page, "Facts")).toContainText("Already in your collection as Rescued");
    const { buffer } = await download(button(page, "Download my work").first());
    expect(JSON.parse(buffer).data.weaves[0].weave).toMatchObject({
      title: "Rescued",
      cells: EDITED,
    });
  });
}

test("a drawing that could not be saved is in the download, even after another is opened", async ({
  page,
}) => {
  await page.addInitScript(FAILURES.full);
  await draw(page);
  await choose(button(page, "Open"), file("a.txt", "10/01"));
  await expectCells(page, "10/01");
  const { buffer } = await download(button(page, "Download my work"));
  expect(JSON.parse(buffer).data.drawings.map(({ weave }) => weave.cells)).toEqual([
    "10/01",
    EDITED,
  ]);
});

test("a second tab that draws on does not take the first tab's drawing", async ({
  page,
  context,
}) => {
  await draw(page);
  const other = await context.newPage();
  await other.goto("");
  await clickCell(grid(other), 2, 1);
  await expectCells(other, "1111/0110/1100/1001");
  await page.close();
  await other.goto("#/collection?view=earlier");
  await expect(swatches(other)).toHaveCount(2);
});

test("keeping asks for persistent storage", async ({ page }) => {
  await page.addInitScript(
    () => (navigator.storage.persist = async () => (window.wasAsked = true)),
  );
  await draw(page);
  await keep(page, "Mine");
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
});

test.describe("when a part fails", () => {
  test.use({
    serviceWorkers: "block",
    expectedConsole: /Failed to load|blocked by Playwright|broken/,
  });

  test("wasm that does not load gets a message and a way on", async ({ page }) => {
    await page.route("**/app_bg.wasm", (route) => route.fulfill({ status: 404 }), { times: 1 });
    await page.goto("");
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await button(page, "Reload").click();
    await expect(grid(page)).toBeVisible();
  });

  test("a worker that dies gets a message and is started again", async ({ page }) => {
    await page.goto("#/catalogue?size=4");
    await expect(swatches(page)).toHaveCount(48);
    const breakWorker = () => {
      self.postMessage = () => {
        throw new Error("broken");
      };
    };
    await Promise.all(page.workers().map((worker) => worker.evaluate(breakWorker)));
    await button(page, "Next page").click();
    await expect(page.getByRole("alert")).toContainText("worker stopped");
    await button(page, "Try again").click();
    await expect(swatches(page).first()).toContainText("No. 49");
  });
});
