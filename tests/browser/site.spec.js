import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { button, enter, field, grid, keep, link, messages, region, swatches } from "./support/app.js";
import { twill } from "./support/drafts.js";
import { expect, serveSite, test } from "./support/fixtures.js";

const installed = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

const releasesInUse = (page) =>
  page.evaluate(() => [
    ...new Set(performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/release-\w+/) ?? [])),
  ]);

async function goToNumber(page) {
  await link(page, "Catalogue").click();
  await enter(field(page, "Go to number"), "1228");
  await expect(swatches(page).first()).toContainText(/No. 1,228.*2\/2 twill/);
}

test("the site is at most 600 KB gzipped", () => {
  const files = readdirSync("dist", { recursive: true }).map((name) => join("dist", name));
  const site = files.filter((path) => statSync(path).isFile() && !path.endsWith("weave-atlas.html"));
  expect(site.filter((path) => /\.(wasm|woff2)$/.test(path))).toHaveLength(3);
  expect(site.reduce((bytes, path) => bytes + gzipSync(readFileSync(path)).length, 0)).toBeLessThanOrEqual(600_000);
});

test("it can be installed, and works with no server after one visit", async ({ page, context }) => {
  const site = await serveSite("dist");
  await page.goto(site.url);
  await installed(page);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  site.close();
  await page.close();
  const later = await context.newPage();
  await later.goto(site.url);
  await goToNumber(later);
});

test("a new release is taken whole, and the collection stays", async ({ page }, info) => {
  const [folder, built] = [info.outputPath("site"), info.outputPath("built")];
  cpSync("dist", folder, { recursive: true });
  const site = await serveSite(folder);
  await page.goto(site.url);
  await installed(page);
  await keep(page, "Old friend");
  const [old] = await releasesInUse(page);

  cpSync("target/trunk", built, { recursive: true });
  appendFileSync(join(built, "boot.js"), "\nglobalThis.isSecondRelease = true;");
  execFileSync("node", ["scripts/site/package.mjs", built, folder]);
  await page.reload();
  await expect(messages(page)).toContainText("A new version");
  await goToNumber(page);
  expect(await releasesInUse(page)).toEqual([old]);

  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await link(page, "Collection").click();
  await expect(swatches(page)).toContainText("Old friend");
  expect(await page.evaluate(() => globalThis.isSecondRelease)).toBe(true);
  expect(await releasesInUse(page)).toEqual([expect.not.stringContaining(old)]);
  site.close();
});

test("the single file works from disk, alone", async ({ page }, info) => {
  cpSync("dist/weave-atlas.html", info.outputPath("weave-atlas.html"));
  await page.goto(pathToFileURL(info.outputPath("weave-atlas.html")).href);
  await keep(page, "From disk");
  await page.reload();
  await expect(region(page, "Facts")).toContainText("Already in your collection as From disk");
  await goToNumber(page);
});

test.describe("on the web", () => {
  const PUBLIC = "https://atlas.test/";
  test.use({
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
    expectedComplaints: /blocked by Playwright|Content Security Policy/,
  });
  // The host is only pretended: every request to it is answered from dist.
  test.beforeEach(({ context }) =>
    context.route(`${PUBLIC}**`, (route) =>
      route.fulfill({ path: join("dist", route.request().url().slice(PUBLIC.length) || "index.html") }),
    ),
  );

  test("a copied link carries a large weave and its colours compactly", async ({ page, context }) => {
    await page.goto(`${PUBLIC}#/draw?w=${twill(60, 40).join("/")}`);
    await enter(field(page, "Weft colour order"), "5 red, 2 light");
    await button(page, "Copy link").click();
    await expect(messages(page)).toContainText("Link copied");
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.length).toBeLessThan(200);
    await page.evaluate(() => localStorage.clear());
    await button(page, "Clear").click();
    const other = await context.newPage();
    await other.goto(copied);
    await expect(region(other, "Facts")).toContainText(/2\/2 twill.*60 × 40/);
    await expect(field(other, "Weft colour order")).toHaveValue("5 red, 2 light");
  });

  test("the content security policy allows no other host", async ({ page, site }) => {
    await page.goto(PUBLIC);
    await grid(page).waitFor();
    const violated = (url) =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        fetch(url, { mode: "no-cors" }).then(
          () => resolve("nothing"),
          () => undefined,
        );
      });
    expect(await page.evaluate(violated, site)).toBe("connect-src");
  });
});
