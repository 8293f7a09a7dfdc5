// Measures the release build in Chromium against its targets, and prints a table.
// scripts/bench makes its inputs.
import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { serve } from "../scripts/site/server.mjs";
import { button, cellPoint, choose, drop, grid, messages } from "../tests/browser/support/app.js";
import { launchOptions } from "../tests/browser/support/chromium.js";
import { rows, twill } from "../tests/browser/support/drafts.js";

const DRAFTS = "target/tmp/drafts";
const VIEWPORT = { width: 1440, height: 900 };
/** 10 Mbit/s, in bytes a second, with 40 ms before each answer. */
const SLOW_LINE = {
  offline: false,
  latency: 40,
  downloadThroughput: 10_000_000 / 8,
  uploadThroughput: 10_000_000 / 8,
};
const server = await serve("dist", 0);
const site = `http://127.0.0.1:${server.address().port}/`;
const browser = await chromium.launch(launchOptions);

const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

const printRow = (columns) => console.log(`| ${columns.join(" | ")} |`);

function printHeadings(headings) {
  console.log();
  printRow(headings);
  console.log(`|${"---|".repeat(headings.length)}`);
}

async function repeat(runs, measure) {
  const figures = [];
  for (let run = 0; run < runs; run++) figures.push(await measure(run));
  return figures;
}

function instrument() {
  window.longestTask = 0;
  const note = (tasks) =>
    tasks
      .getEntries()
      .forEach((task) => (window.longestTask = Math.max(window.longestTask, task.duration)));
  new PerformanceObserver(note).observe({ type: "longtask" });
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  /** The time at which the first frame that passes the test has been painted. */
  window.until = async (test) => {
    while (!test()) await new Promise((resolve) => setTimeout(resolve, 2));
    await painted();
    return performance.now();
  };
}

async function visit(address, ready) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(instrument);
  await page.goto(site + address);
  await page.locator(ready).first().waitFor();
  await page.waitForTimeout(1000);
  await page.evaluate(() => (window.longestTask = 0));
  return page;
}

async function report(page, work, times, target) {
  const longest = await page.evaluate(() => window.longestTask);
  const milliseconds = (time) => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
  printRow([
    work,
    milliseconds(median(times)),
    milliseconds(Math.max(...times)),
    `${target} ms`,
    median(times) <= target ? "yes" : "NO",
    longest ? `${longest} ms` : "none",
  ]);
  await page.evaluate(() => (window.longestTask = 0));
}

/** Opens the site over a slow line, and times it until the grid and its facts are painted. */
async function timeFirstScreen(context) {
  const page = await context.newPage();
  await page.addInitScript(instrument);
  const devtools = await context.newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", SLOW_LINE);
  await page.goto(site, { waitUntil: "commit" });
  const time = await page.evaluate(() =>
    window.until(
      () => document.querySelector("canvas[data-geometry]") && document.querySelector(".figures"),
    ),
  );
  return { page, time };
}

async function firstVisit() {
  let page;
  const times = await repeat(5, async () => {
    await page?.context().close();
    const opened = await timeFirstScreen(await browser.newContext({ viewport: VIEWPORT }));
    page = opened.page;
    return opened.time;
  });
  await report(page, "first screen, at 10 Mbit/s", times, 2500);
  await page.context().close();
}

async function returnVisit() {
  const context = await browser.newContext({ viewport: VIEWPORT });
  let { page } = await timeFirstScreen(context);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const times = await repeat(5, async () => {
    await page.close();
    const opened = await timeFirstScreen(context);
    page = opened.page;
    return opened.time;
  });
  await report(page, "first screen, on a return visit", times, 500);
  await context.close();
}

async function clicks() {
  const page = await visit(`#/draw?w=${twill(32, 32).join("/")}`, ".figures");
  // The wait for the screen's next frame is left out.
  // The work of the click and of that frame is counted.
  await page.evaluate(() => {
    addEventListener("pointerdown", () => (window.pressedAt = performance.now()), true);
    new MutationObserver(() => (window.changedAt = performance.now())).observe(document.body, {
      attributes: true,
      subtree: true,
    });
    addEventListener("pointerdown", () => {
      window.work = new Promise((resolve) =>
        requestAnimationFrame(() => {
          const handling = window.changedAt - window.pressedAt;
          const frameAt = performance.now();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () =>
            resolve(handling > 0 ? handling + performance.now() - frameAt : Infinity);
          port2.postMessage(null);
        }),
      );
    });
  });
  const times = await repeat(41, async (run) => {
    await page.mouse.move(
      ...(await cellPoint(grid(page), ((run * 7) % 32) + 1, ((run * 5) % 31) + 1)),
    );
    await page.mouse.down();
    const time = await page.evaluate(() => window.work);
    await page.mouse.up();
    await page.waitForTimeout(100);
    return time;
  });
  await report(page, "click to repainted grid, cloth and facts, 32x32", times, 16);
  await page.close();
}

async function pages(work, target, addressOf) {
  const page = await visit("#/catalogue?size=4", ".swatch");
  const timePage = async (address) => {
    const first = () => document.querySelector(".swatch a")?.hash;
    const before = first();
    const start = performance.now();
    if (address) location.hash = address;
    else document.querySelector("[aria-label='Next page']").click();
    const isShown = () =>
      first() !== before &&
      document.querySelectorAll(".swatch").length === 48 &&
      !document.querySelector("[aria-busy=true]");
    return (await window.until(isShown)) - start;
  };
  const times = await repeat(9, async (run) => {
    await page.evaluate(
      timePage,
      `#/catalogue?size=${addressOf ? 4 : 8}&from=${addressOf ? 2 + run : 100n ** BigInt(run)}`,
    );
    await page.waitForTimeout(200);
    const time = await page.evaluate(timePage, addressOf && `#/catalogue?${addressOf(run + 1)}`);
    await page.waitForTimeout(400);
    return time;
  });
  await report(page, work, times, target);
  await page.close();
}

/** From the moment that files are chosen until some text is painted. */
async function timeOpening(page, opener, files, text) {
  await page.evaluate((text) => {
    const time = async (start) =>
      (await window.until(() => document.querySelector("main").textContent.includes(text))) - start;
    window.opening = new Promise((resolve) =>
      addEventListener("change", () => resolve(time(performance.now())), true),
    );
  }, text);
  await choose(button(page, opener), files);
  return page.evaluate(() => window.opening);
}

async function largeDrafts() {
  for (const name of readdirSync(DRAFTS).filter((name) => name.endsWith(".wif"))) {
    const page = await visit("#/draw", ".figures");
    const times = await repeat(3, async () => {
      const time = await timeOpening(page, "Open", `${DRAFTS}/${name}`, "2000 × 2000 ·");
      await page.waitForTimeout(1000);
      await button(page, "Undo").click();
      await page.waitForTimeout(500);
      return time;
    });
    await report(page, `open and analyse 2,000 x 2,000 ${name.slice(0, -4)}`, times, 1500);
    await page.close();
  }
}

async function duplicates() {
  const page = await visit("#/collection?view=duplicates", ".dropzone");
  const times = await repeat(3, async () => {
    const time = await timeOpening(page, "Choose a folder…", `${DRAFTS}/many`, "500 groups");
    await button(page, "Close these results").click();
    return time;
  });
  await report(page, "duplicates among 1,000 drafts of 200 x 200", times, 3000);
  await page.close();
}

async function collection() {
  const page = await visit("#/collection", ".empty");
  const cells = (index) =>
    rows(16, 16, (end, pick) => (((index * 2654435761) >>> (end + pick)) & 1) === 1).join("/");
  await drop(
    page.locator(".shell"),
    Object.fromEntries(
      Array.from({ length: 10_000 }, (_, index) => [`${index}.txt`, cells(index)]),
    ),
  );
  await button(page, "Keep them all").click({ timeout: 300_000 });
  await messages(page).getByText("Added 10,000").waitFor({ timeout: 120_000 });
  await page.goto(`${site}#/collection`);
  const times = await repeat(5, async () => {
    await page.reload();
    return page.evaluate(() =>
      window.until(
        () =>
          document.querySelector(".swatch-actions") &&
          !document.querySelector(".sample[aria-busy]"),
      ),
    );
  });
  await report(page, "load the page with a collection of 10,000", times, 1000);
  const frames = await page.locator(".virtual-grid").evaluate(async (list) => {
    const times = [];
    while (times.length < 300) {
      list.scrollBy(0, 30);
      times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, index) => time - times[index]);
  });
  await report(page, "a frame while scrolling that collection", frames, 17);
  await page.close();
}

async function walks() {
  printHeadings(["Visit every 6x6 weave, one thread", "Median"]);
  const timeNative = () => {
    const start = performance.now();
    execFileSync("target/release/examples/walk");
    return performance.now() - start;
  };
  console.log(`| native | ${median(await repeat(3, timeNative)).toFixed(0)} ms |`);
  const timeWasm = async (bytes) => {
    const { instance } = await WebAssembly.instantiate(Uint8Array.from(bytes));
    const start = performance.now();
    instance.exports.main(0, 0);
    return performance.now() - start;
  };
  const page = await browser.newPage();
  const bytes = [...readFileSync("target/wasm32-unknown-unknown/web/examples/walk.wasm")];
  const times = await repeat(3, () => page.evaluate(timeWasm, bytes));
  printRow(["wasm, built as the app is", `${median(times).toFixed(0)} ms`]);
  await page.close();
}

async function catalogue() {
  const LOOM = "size=8&max-shafts=4&max-treadles=6&max-float=3";
  await pages("next page of swatches, 8x8", 100);
  await pages("go to a 6x6 number", 150, (run) => `size=6&from=${run * 137_000_001}`);
  await pages(
    "go to an 8x8 number",
    400,
    (run) => `size=8&from=${BigInt(run) * 27_000_000_000_000_001n}`,
  );
  for (const [name, symmetry] of Object.entries({
    "": "",
    ", both mirrors": "&symmetry=both-mirrors",
  })) {
    await pages(`8x8, 4 shafts, 6 treadles, floats to 3${name}`, 300, () => LOOM + symmetry);
    await pages(`the same, shuffled`, 300, (seed) => `${LOOM}${symmetry}&shuffle=1&seed=${seed}`);
  }
  const large = (seed) =>
    `size=16&max-shafts=8&max-float=4&symmetry=both-mirrors&shuffle=1&seed=${seed}`;
  await pages("16x16 shuffled, 8 shafts, floats to 4, both mirrors", 300, large);
}

printHeadings([
  `Work in Chromium ${browser.version()}`,
  "Median",
  "Slowest",
  "Target",
  "Met",
  "Longest task over 50 ms",
]);
const wanted = process.argv.slice(2);
const parts = [
  firstVisit,
  returnVisit,
  clicks,
  catalogue,
  largeDrafts,
  duplicates,
  collection,
  walks,
];
for (const part of parts) {
  if (wanted.length === 0 || wanted.includes(part.name)) await part();
}
await browser.close();
server.close();
