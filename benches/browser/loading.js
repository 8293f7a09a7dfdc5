// The first screen.
import { VIEWPORT, browser, instrument, repeat, report, site } from "./measure.js";

/** 10 Mbit/s, in bytes a second, with 40 ms before each answer. */
const SLOW_LINE = {
  offline: false,
  latency: 40,
  downloadThroughput: 10_000_000 / 8,
  uploadThroughput: 10_000_000 / 8,
};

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

export async function firstVisit() {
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

export async function returnVisit() {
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
