// The browser, the site, and the ways to time and report.
import { chromium } from "@playwright/test";
import { serve } from "../../scripts/site/server.mjs";
import { button, choose } from "../../tests/browser/support/app.js";
import { launchOptions } from "../../tests/browser/support/chromium.js";

export const DRAFTS = "target/tmp/drafts";
export const VIEWPORT = { width: 1440, height: 900 };
export const server = await serve("dist", 0);
export const site = `http://127.0.0.1:${server.address().port}/`;
export const browser = await chromium.launch(launchOptions);

export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

export const printRow = (columns) => console.log(`| ${columns.join(" | ")} |`);

export function printHeadings(headings) {
  console.log();
  printRow(headings);
  console.log(`|${"---|".repeat(headings.length)}`);
}

export async function repeat(runs, measure) {
  const figures = [];
  for (let run = 0; run < runs; run++) figures.push(await measure(run));
  return figures;
}

export function instrument() {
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

export async function visit(address, ready) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(instrument);
  await page.goto(site + address);
  await page.locator(ready).first().waitFor();
  await page.waitForTimeout(1000);
  await page.evaluate(() => (window.longestTask = 0));
  return page;
}

export async function report(page, work, times, target) {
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

/** From the moment that files are chosen until some text is painted. */
export async function timeOpening(page, opener, files, text) {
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
