import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  button,
  enter,
  field,
  grid,
  keep,
  link,
  messages,
  region,
  swatches,
} from "./support/app.js";
import { twill } from "./support/drafts.js";
import { expect, serveSite, test } from "./support/fixtures.js";

const installed = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

const releasesInUse = (page) =>
  page.evaluate(() => [
    ...new Set(
      performance
        .getEntriesByType("resource")
        .flatMap(({ name }) => name.match(/release-\w+/) ?? []),
    ),
  ]);

async function goToNumber(page) {
  await link(page, "Catalogue").click();
  await enter(field(page, "Name, code or number"), "1228");
  await expect(swatches(page).first()).toContainText(/No. 1,228.*2\/2 twill/);
}

/** Packages the built app into a folder as another release, and returns that release's name. */
function publish(info, folder, mark) {
  const built = info.outputPath(mark);
  cpSync("target/trunk", built, { recursive: true });
  appendFileSync(join(built, "boot.js"), `\nglobalThis.releaseMark = "${mark}";`);
  execFileSync("node", ["scripts/site/package.mjs", built, folder]);
  return readFileSync(join(folder, "index.html"), "utf8").match(/release-\w+/)[0];
}

/** Has the browser look for a release, and returns how its install ends. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const ended = new Promise((resolve) =>
      registration.addEventListener("updatefound", () =>
        registration.installing.addEventListener("statechange", ({ target }) => {
          if (["activated", "redundant"].includes(target.state)) resolve(target.state);
        }),
      ),
    );
    await registration.update();
    return ended;
  });

const cachedReleases = (page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));

const TITLES = [
  { title: "Gåsöga från Åre", serif: "Newsreader" },
  { title: "Żółta jodełka", serif: "Newsreader" },
  { title: "Ψαροκόκαλο ύφασμα", serif: "Literata" },
  { title: "Ёлочка саржевая", serif: "Literata" },
];

/** The fonts that Chromium really draws a text with, in an element of the given kind. */
async function fontsDrawing(page, tag, text) {
  await page.evaluate(
    async ([tag, text]) => {
      document.querySelector("#sample")?.remove();
      const sample = Object.assign(document.createElement(tag), { id: "sample" });
      sample.append(text);
      document.body.append(sample);
      await document.fonts.load(getComputedStyle(sample).font, text);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    },
    [tag, text],
  );
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("DOM.enable");
  await devtools.send("CSS.enable");
  const { root } = await devtools.send("DOM.getDocument");
  const { nodeId } = await devtools.send("DOM.querySelector", {
    nodeId: root.nodeId,
    selector: "#sample",
  });
  const { fonts } = await devtools.send("CSS.getPlatformFontsForNode", { nodeId });
  const names = fonts.map(({ familyName, isCustomFont }) =>
    isCustomFont ? familyName.split(" ")[0] : `the system's ${familyName}`,
  );
  return [...new Set(names)];
}

async function expectTitlesInOurFonts(page) {
  await grid(page).waitFor();
  for (const { title, serif } of TITLES) {
    // A space is Latin, whatever the words around it are.
    const letters = title.replaceAll(" ", "");
    expect(await fontsDrawing(page, "h1", letters), title).toEqual([serif]);
    expect(await fontsDrawing(page, "p", letters), title).toEqual(["Inter"]);
  }
}

test("an alphabet is loaded when a title first needs it", async ({ page }) => {
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .flatMap(({ name }) => name.match(/[\w-]+(?=\.woff2)/) ?? [])
        .sort(),
    );
  const latin = ["inter-latin", "newsreader-latin"];
  await page.goto("./");
  await grid(page).waitFor();
  await expect.poll(loaded).toEqual(latin);
  await keep(page, "Ёлочка");
  await expect.poll(loaded).toContain("inter-cyrillic");
  expect((await loaded()).filter((name) => !name.endsWith("cyrillic"))).toEqual(latin);
  await expectTitlesInOurFonts(page);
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
  await expectTitlesInOurFonts(later);
  await goToNumber(later);
});

test("a new release is taken whole, and the collection stays", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  const site = await serveSite(folder);
  await page.goto(site.url);
  await installed(page);
  await keep(page, "Old friend");
  const [old] = await releasesInUse(page);

  publish(info, folder, "second");
  await page.reload();
  await expect(messages(page)).toContainText("A new version");
  await goToNumber(page);
  expect(await releasesInUse(page)).toEqual([old]);

  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await link(page, "Collection").click();
  await expect(swatches(page)).toContainText("Old friend");
  expect(await page.evaluate(() => globalThis.releaseMark)).toBe("second");
  expect(await releasesInUse(page)).toEqual([expect.not.stringContaining(old)]);
  site.close();
});

test.describe("after a failed install", () => {
  const FAULTS = {
    "a file is missing": (folder, release) => rmSync(join(folder, release, "app_bg.wasm")),
    "the page is another release's": (folder) =>
      writeFileSync(join(folder, "index.html"), readFileSync("dist/index.html")),
  };
  test.use({ expectedConsole: /could not be loaded|half-way through an upload|404/ });

  async function visit(page, info) {
    const folder = info.outputPath("site");
    const good = publish(info, folder, "good");
    const site = await serveSite(folder);
    await page.goto(site.url);
    await installed(page);
    // The page looks for a release as it starts. That must be over before the files change.
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    return { folder, good, site };
  }

  for (const [fault, spoil] of Object.entries(FAULTS)) {
    test(`the last good release stays, when ${fault}`, async ({ page }, info) => {
      const { folder, good, site } = await visit(page, info);
      spoil(folder, publish(info, folder, "broken"));
      expect(await update(page)).toBe("redundant");

      const next = publish(info, folder, "next");
      expect(await update(page)).toBe("activated");
      expect(await cachedReleases(page)).toEqual([good, next]);
      // This tab still runs the good release, and has yet to load its Greek and Cyrillic.
      site.close();
      await expectTitlesInOurFonts(page);
    });
  }

  test("a cache that was left half full is dropped", async ({ page }, info) => {
    const { folder, good, site } = await visit(page, info);
    await page.evaluate(async (scope) => {
      const cache = await caches.open(`weave-atlas ${scope} release-interrupted`);
      await cache.add("icon-192.png");
    }, site.url);

    const next = publish(info, folder, "next");
    expect(await update(page)).toBe("activated");
    expect(await cachedReleases(page)).toEqual([good, next]);

    const last = publish(info, folder, "last");
    expect(await update(page)).toBe("activated");
    expect(await cachedReleases(page)).toEqual([next, last]);
    site.close();
  });
});

test("the single file works from disk, alone", async ({ page }, info) => {
  cpSync("dist/weave-atlas.html", info.outputPath("weave-atlas.html"));
  await page.goto(pathToFileURL(info.outputPath("weave-atlas.html")).href);
  await keep(page, "From disk");
  await page.reload();
  await expect(region(page, "Facts")).toContainText("Already in your collection as From disk");
  await expectTitlesInOurFonts(page);
  await goToNumber(page);
});

test.describe("on the web", () => {
  const PUBLIC = "https://atlas.test/";
  test.use({
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
    expectedConsole: /blocked by Playwright|Content Security Policy/,
  });
  // The host is only pretended: every request to it is answered from dist.
  test.beforeEach(({ context }) =>
    context.route(`${PUBLIC}**`, (route) =>
      route.fulfill({
        path: join("dist", route.request().url().slice(PUBLIC.length) || "index.html"),
      }),
    ),
  );

  test("a copied link carries a large weave and its colours compactly", async ({
    page,
    context,
  }) => {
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
        document.addEventListener("securitypolicyviolation", (event) =>
          resolve(event.effectiveDirective),
        );
        fetch(url, { mode: "no-cors" }).then(
          () => resolve("nothing"),
          () => undefined,
        );
      });
    expect(await page.evaluate(violated, site)).toBe("connect-src");
  });
});
